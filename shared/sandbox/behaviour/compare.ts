// Explores the original, repeats each run on the port, and cuts any difference down to its cause.
import type { PerFramework } from '../../helpers/framework'
import { firstDifference, type Difference } from '../../mirror/difference'
import type { Screen } from '../../mirror/screen'
import { isDeliberate } from '../../mirror/gesture'
import { faultsIn, type Fault, type Script } from './faults'
import { type PlayRequest, type Run, type Step, type World } from './script'

export type Play = (request: PlayRequest) => Promise<Run>

export type Comparison =
  | Fault
  | { kind: 'same'; gestures: number; controls: number; neverEnabled: string[] }
  /** There was nothing to operate. */
  | { kind: 'idle' }
  /** The original differs from itself. */
  | { kind: 'unsteady'; steps: Step[]; difference: Difference }

export interface CompareOptions {
  /** The user's own gestures, tried first. */
  given?: Step[][]
  onProgress?(fraction: number): void
}

const RUNS = 12
const RUN_LENGTH = 18
/** Counted in steps and not in time, so that a slow machine reaches the same verdict. */
const SHRINK_BUDGET = 500

/** Of the controls that start out disabled, those that stayed so. A later “Saving…” is not one. */
function neverEnabled(screens: Screen[]): string[] {
  const controls = screens.flat().filter(({ states, text }) => states && text)
  const usable = new Set(
    controls.filter(({ states }) => !states!.includes('disabled')).map(({ text }) => text),
  )
  const atRest = screens[0]?.filter(({ states }) => states?.includes('disabled')) ?? []
  return [...new Set(atRest.map(({ text }) => text))].filter((text) => text && !usable.has(text))
}

export async function compareBehaviour(
  play: PerFramework<Play>,
  { given = [], onProgress }: CompareOptions = {},
): Promise<Comparison> {
  async function playBoth(request: PlayRequest): Promise<PerFramework<Run>> {
    const vue = await play.vue(request)
    return { vue, react: await play.react({ ...request, script: vue.steps, explore: undefined }) }
  }

  /** A side may only have been slow, in real time. This gives it all the time it could need. */
  async function confirm({ steps, world }: Script): Promise<Fault | undefined> {
    const request = { world, script: steps, isPatient: true }
    const [vue, react] = await Promise.all([play.vue(request), play.react(request)])
    return faultsIn({ vue, react }, world, steps.length)[0]
  }

  async function shrink(fault: Fault): Promise<Fault> {
    let [best, budget] = [fault, SHRINK_BUDGET]
    for (let size = Math.ceil(best.steps.length / 2); size > 0 && budget > 0;) {
      const before = best
      for (let start = best.steps.length - size; start >= 0 && budget > 0; start -= size) {
        const script = best.steps.toSpliced(start, size)
        budget -= script.length + 2
        const runs = await playBoth({ world: best.world, script })
        const found =
          !runs.vue.hasMissed && faultsIn(runs, best.world).find(({ kind }) => kind === best.kind)
        if (found) best = found
        start = Math.min(start, best.steps.length)
      }
      // One removal can make another possible, so single steps are tried until none goes.
      size = size === 1 && best !== before ? 1 : Math.floor(size / 2)
    }
    return (best !== fault && (await confirm(best))) || fault
  }

  async function unsteadiness({ steps, world }: Script): Promise<Comparison | undefined> {
    const [first, second] = [
      await play.vue({ world, script: steps }),
      await play.vue({ world, script: steps }),
    ]
    for (const [index, screen] of first.screens.entries()) {
      const difference = firstDifference(screen, second.screens[index] ?? screen)
      if (difference) return { kind: 'unsteady', steps: steps.slice(0, index), difference }
    }
    return undefined
  }

  const [names, places] = [new Set<string>(), new Set<string>()]
  const seen: Screen[] = []
  let [gestures, isStrict, usesServer] = [0, true, false]
  const total = given.length + RUNS

  for (let turn = 0; turn < total; turn++) {
    const seed = turn - given.length
    const server: World['server'] =
      usesServer && seed >= 0
        ? (['uneven', 'steady', 'uneven', 'failing'] as const)[seed % 4]!
        : 'steady'
    const world: World = { server, isStrict }
    const explore = seed >= 0 ? { seed, length: RUN_LENGTH } : undefined
    const runs = await playBoth({ world, script: given[turn] ?? [], explore })
    usesServer ||= runs.vue.hasFetched
    if (isStrict && runs.vue.hasDrawnRandom) {
      isStrict = false
      turn--
      continue
    }

    for (const suspect of faultsIn(runs, world).slice(0, 2)) {
      const fault = await confirm(suspect)
      if (fault) return (fault.kind === 'different' && (await unsteadiness(fault))) || shrink(fault)
    }
    const unsteady = seed === 0 && (await unsteadiness({ steps: runs.vue.steps, world }))
    if (unsteady) return unsteady

    seen.push(...runs.vue.screens)
    for (const step of runs.vue.steps) {
      if (step.type === 'wait' || (seed < 0 && !isDeliberate(step))) continue
      gestures++
      const { role, name, rank } = step.target
      // A counter's button is one control, whatever number it shows, and five stars are five.
      names.add(`${role} ${name.replace(/-?\d+/g, '')}`)
      if (role !== 'text') places.add(`${role} ${rank}`)
    }
    onProgress?.((turn + 1) / total)
  }
  const controls = Math.max(names.size, places.size)
  return gestures === 0
    ? { kind: 'idle' }
    : { kind: 'same', gestures, controls, neverEnabled: neverEnabled(seen) }
}
