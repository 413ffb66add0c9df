// What the original's runs reached, and what they only saw.
import { isDeliberate } from '../mirror/gesture'
import { isAimed, withoutNumbers, type Run } from './script'
import { familyOf, routeOf } from './view'

export interface Covered {
  gestures: number
  controls: number
  routes: string[]
  /** The names of controls that were disabled whenever they were seen. */
  neverEnabled: string[]
  /** The names of other controls that were seen, and never used. */
  neverUsed: string[]
}

export interface Coverage {
  add(run: Run): void
  /** How many runs there have been, and how many of the latest reached nothing new. */
  readonly runs: { all: number; barren: number }
  sum(): Covered
}

const NOT_OPERATED = /^(img|progress|progressbar|meter)$/
/** More controls of one kind than this are the rows of a list, and one stands for them all. */
const MAX_MENU = 12

export function createCoverage(): Coverage {
  const [names, places, routes] = [new Set<string>(), new Set<string>(), new Set<string>()]
  const [enabled, layouts] = [new Set<string>(), new Set<string>()]
  /** Each control's name as it was first seen, by that name without its numbers. */
  const seen = new Map<string, { name: string; family: string; isLate: boolean }>()
  let gestures = 0
  const size = (): number => names.size + routes.size + layouts.size

  const runs = { all: 0, barren: 0 }

  return {
    runs,
    add({ steps, views }) {
      const before = size()
      for (const [index, { screen, slots, address }] of views.entries()) {
        if (address !== undefined) routes.add(routeOf(address))
        for (const [at, { role, text, states }] of screen.entries()) {
          layouts.add(`${familyOf(slots[at]!)} ${states?.join()}`)
          if (!states || !text || NOT_OPERATED.test(role)) continue
          const key = `${role} ${withoutNumbers(text)}`
          const isLate = index > 0 && address === views[index - 1]!.address
          if (!seen.has(key)) seen.set(key, { name: text, family: familyOf(slots[at]!), isLate })
          if (!states.includes('disabled')) enabled.add(key)
        }
      }
      for (const step of steps) {
        if (!isAimed(step) || ('half' in step && step.half && !isDeliberate(step))) continue
        gestures++
        const { role, name, rank } = step.target
        // A counter's button is one control, whatever number it shows, and five stars are five.
        names.add(`${role} ${withoutNumbers(name)}`)
        if (role !== 'text') places.add(`${role} ${rank}`)
      }
      runs.all++
      runs.barren = size() > before ? 0 : runs.barren + 1
    },
    sum() {
      const families = new Map<string, string[]>()
      for (const [key, { family }] of seen)
        families.set(family, [...(families.get(family) ?? []), key])
      const isRow = (keys: string[]): boolean =>
        keys.length > MAX_MENU && keys.some((key) => names.has(key))
      const unused = [...seen].filter(
        ([key, { family }]) => !names.has(key) && !isRow(families.get(family)!),
      )
      const namesOf = (list: typeof unused): string[] => [
        ...new Set(list.map(([, { name }]) => name)),
      ]
      return {
        gestures,
        controls: Math.max(names.size, places.size),
        routes: [...routes].sort(),
        // A “Saving…” that comes and goes is not one.
        neverEnabled: namesOf(unused.filter(([key, { isLate }]) => !enabled.has(key) && !isLate)),
        neverUsed: namesOf(unused.filter(([key]) => enabled.has(key))),
      }
    },
  }
}
