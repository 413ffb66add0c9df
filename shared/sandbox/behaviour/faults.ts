// Where one run of the port departs from the same run of its original.
import { FRAMEWORKS, type Framework, type PerFramework } from '../../helpers/framework'
import { firstDifference, type Difference, type Finding } from '../../mirror/difference'
import type { Screen } from '../../mirror/screen'
import type { Run, Step, World } from './script'

export interface Script {
  steps: Step[]
  world: World
}

export type Fault = Script &
  (
    | { kind: 'different'; difference: Difference; screens: PerFramework<Screen> }
    | { kind: 'crashed'; side: Framework; message: string }
  )

/** Only this way round, as Vue's `autofocus` attribute does nothing in a frame and React's does. */
function missedFocus({ vue, react }: PerFramework<Run>, index: number): Difference | undefined {
  const field = vue.focusMoves[index]
  if (field === undefined || index in react.focusMoves) return undefined
  return { kind: 'focus', sides: [{ says: `moves the focus to “${field}”` }, { says: 'does not' }] }
}

function unlikeDeparture(runs: PerFramework<Run>, index: number): Difference | undefined {
  const [vue, react] = FRAMEWORKS.map((side) => runs[side].departures[index])
  const finding = (departure?: string): Finding =>
    departure ? { says: departure } : { says: 'stays on the page', isLacking: true }
  return vue === react ? undefined : { kind: 'departure', sides: [finding(vue), finding(react)] }
}

export function faultsIn(runs: PerFramework<Run>, world: World, from = 0): Fault[] {
  const faults: Fault[] = []
  let wasDifferent = false
  for (const [index, vue] of runs.vue.screens.entries()) {
    const steps = runs.vue.steps.slice(0, index)
    const side = FRAMEWORKS.find(
      (each) => runs[each].crash && runs[each].screens.length === index + 1,
    )
    if (side)
      return [...faults, { kind: 'crashed', side, message: runs[side].crash!, steps, world }]
    const react = runs.react.screens[index]!
    const difference =
      index >= from
        ? (firstDifference(vue, react) ?? missedFocus(runs, index) ?? unlikeDeparture(runs, index))
        : undefined
    if (difference && !wasDifferent)
      faults.push({ kind: 'different', difference, screens: { vue, react }, steps, world })
    wasDifferent = difference !== undefined
  }
  return faults
}
