import { nameOf, roleOf } from '../../mirror/accessible'
import { describeTarget } from '../../mirror/target'
import { movesOn, type Move } from './moves'
import { fillAndSend, tryTexts, type Opening } from './opening'
import { seeded } from './random'
import type { Step } from './script'

const WAITS_MS = [50, 150, 400, 700, 700, 1000, 2500, 5000]

export interface Situation {
  hasTimers: boolean
  hasPageKeys: boolean
  mayAsk: boolean
}

/** Two runs begin by filling a form in, and three by trying the code's own strings. */
function openingOf(seed: number, literals: string[]): Opening | undefined {
  if (seed === 1 || seed === 5) return fillAndSend(seed === 5)
  // The first two text fields, and the last.
  const position = { 6: 0, 9: 1, 10: -1 }[seed]
  return position === undefined ? undefined : tryTexts(literals, position)
}

/** Returns a function that picks the next step on the page as it is, or nothing if none is possible. */
export function createExplorer(
  seed: number,
  literals: string[],
): (situation: Situation) => Step | undefined {
  const random = seeded(seed)
  const pick = <T>(list: T[]): T => list[Math.floor(random() * list.length)]!
  const tries = new Map<string, number>()
  const kindOf = ({ element, act }: Move): string =>
    `${act.type} ${roleOf(element)} ${nameOf(element).replace(/\d+/g, '')}`
  // Some runs keep at one control, which is how a count reaches zero or a limit.
  const stickiness = [0.1, 0.3, 0.7][seed % 3]!
  let opening = openingOf(seed, literals)
  let last: Move | undefined

  function choose(groups: Move[][]): Move[] {
    const on = (element: Element | undefined, type: string): Move[] | undefined =>
      groups.find(([move]) => move!.element === element && move!.act.type === type)
    const again = last?.act.type === 'click' && random() < stickiness && on(last.element, 'click')
    // What is typed is usually meant for the key or the control that comes next.
    const onward =
      last?.act.type === 'type' &&
      random() < 0.6 &&
      groups[groups.indexOf(on(last.element, 'type')!) + 1 + Math.floor(random() * 2)]
    if (again || onward) return (again || onward) as Move[]
    // Otherwise the less tried of two.
    const [a, b] = [pick(groups), pick(groups)]
    return (tries.get(kindOf(a[0]!)) ?? 0) <= (tries.get(kindOf(b[0]!)) ?? 0) ? a : b
  }

  return ({ hasTimers, hasPageKeys, mayAsk }) => {
    const groups = movesOn(document.body, hasPageKeys, literals)
    const planned = groups.length > 0 ? opening?.(groups) : undefined
    // A page with nothing to use yet may still be loading.
    if (!planned && groups.length > 0) opening = undefined
    if (!planned && hasTimers && (groups.length === 0 || random() < 0.4))
      return { type: 'wait', ms: pick(WAITS_MS) }
    if (groups.length === 0) return undefined

    last = planned ?? pick(choose(groups))
    tries.set(kindOf(last), (tries.get(kindOf(last)) ?? 0) + 1)
    const step = { ...last.act, target: describeTarget(document.body, last.element) }
    return mayAsk && random() < 0.4 ? { ...step, declines: true } : step
  }
}
