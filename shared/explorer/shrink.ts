// Cuts a script that shows a difference down to the steps that it needs.
import { isAimed, type Step } from './script'
import type { View } from './view'

/** Counted in steps and not in time, so that a slow machine reaches the same verdict. */
const BUDGET = 600
/** What starting an app costs, in steps. */
const START_COST = 3

/** A script, and what the original showed along it. */
interface Shown {
  steps: Step[]
  views: View[]
}

const contentOf = ({ screen, address, stored }: View): string =>
  JSON.stringify([screen, address, stored])

/** Leaves out each stretch that ended where it began. The last step stays: it shows the difference. */
function withoutDetours({ steps, views }: Shown, keyOf: (view: View) => string): Step[] {
  const keys = views.slice(0, steps.length).map(keyOf)
  const kept: Step[] = []
  for (let index = 0; index < steps.length; index++) {
    index = keys.lastIndexOf(keys[index]!)
    kept.push(steps[index]!)
  }
  return kept
}

/** Long shots, each of which would save many tries. */
const SHORTCUTS: ((shown: Shown) => Step[])[] = [
  ({ steps }) => steps.slice(-1),
  (shown) => withoutDetours(shown, contentOf),
  // Straight to the last page, and all that was done there.
  ({ steps, views }) => {
    const last = views[steps.length - 1]?.address
    const arrival =
      views.slice(0, steps.length).findLastIndex(({ address }) => address !== last) + 1
    const way = { steps: steps.slice(0, arrival), views }
    return [...withoutDetours(way, ({ address = '' }) => address), ...steps.slice(arrival)]
  },
  (shown) => withoutDetours(shown, ({ address, slots }) => address + [...new Set(slots)].join()),
]

/** A step on the second row still applies once the steps that made the first are gone. */
const toFirstRow = (step: Step): Step =>
  isAimed(step) && step.target.index > 0
    ? { ...step, target: { ...step.target, index: step.target.index - 1 } }
    : step

/** `attempt` plays a script, and gives it back if the difference still shows. */
export async function shrink<T extends Shown>(
  start: T,
  attempt: (steps: Step[]) => Promise<T | undefined>,
): Promise<T> {
  let [best, budget] = [start, BUDGET]
  const tried = new Set<string>()

  async function consider(steps: Step[]): Promise<boolean> {
    const key = JSON.stringify(steps)
    if (budget <= 0 || steps.length >= best.steps.length || tried.has(key)) return false
    tried.add(key)
    budget -= steps.length + START_COST
    const found = await attempt(steps)
    if (found) best = found
    return found !== undefined
  }

  for (const shortcut of SHORTCUTS) await consider(shortcut(best))
  for (let size = Math.ceil(best.steps.length / 2); size > 0;) {
    const before = best
    // Without its last step a script shows nothing, or it would have ended sooner.
    for (let end = best.steps.length - 1; end >= size; end -= size > 2 ? size : 1) {
      const [head, tail] = [best.steps.slice(0, end - size), best.steps.slice(end)]
      if (!(await consider([...head, ...tail])) && size <= 2)
        await consider([...head, ...tail.map(toFirstRow)])
      end = Math.min(end, best.steps.length)
    }
    // One removal can make another possible, so short stretches are tried until none goes.
    size = size === 1 ? (best === before ? 0 : 2) : Math.ceil(size / 2)
  }
  return best
}
