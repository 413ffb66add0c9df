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
  /** Says whether the run reached anything new. */
  add(run: Run): boolean
  sum(): Covered
}

const NOT_OPERATED = /^(img|progress|progressbar|meter)$/

export function createCoverage(): Coverage {
  const [names, places, routes] = [new Set<string>(), new Set<string>(), new Set<string>()]
  const [enabled, layouts] = [new Set<string>(), new Set<string>()]
  /** Each control's name as it was first seen, by that name without its numbers. */
  const seen = new Map<string, { name: string; isLate: boolean }>()
  let gestures = 0
  const size = (): number => names.size + routes.size + layouts.size

  return {
    add({ steps, views }) {
      const before = size()
      for (const [index, { screen, slots, address }] of views.entries()) {
        if (address !== undefined) routes.add(routeOf(address))
        for (const [at, { role, text, states }] of screen.entries()) {
          layouts.add(`${familyOf(slots[at]!)} ${states?.join()}`)
          if (!states || !text || NOT_OPERATED.test(role)) continue
          const key = `${role} ${withoutNumbers(text)}`
          const isLate = index > 0 && address === views[index - 1]!.address
          if (!seen.has(key)) seen.set(key, { name: text, isLate })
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
      return size() > before
    },
    sum() {
      const unused = [...seen].filter(([key]) => !names.has(key))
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
