// Explores the original, repeats each run on the port, and cuts each difference down to its cause.
import { createCoverage, type Coverage } from './coverage'
import { differencesAt } from './differences'
import type { Difference } from './differences/difference'
import { createLedger, usesMissing } from './ledger'
import type { Exploring, Play, Run, Script, Step, World } from './script'
import { shrink } from './shrink'
import { createSteadiness, type Steadiness } from './steadiness'
import { familyOf, type View } from './view'

export interface Sides<T> {
  original: T
  port: T
}

/** A script, and what differs after its last step. */
export interface Fault extends Script {
  differences: Difference[]
  /** The original's, at the start and after each step. */
  views: View[]
  portView: View
}

export interface SearchOptions {
  /** Whether a difference is of a kind that is wanted. */
  counts?(difference: Difference, world: World): boolean
  /** Whether to settle for the steps that a difference has been cut down to so far. */
  isOutOfTime?(): boolean
  /** Hears of a difference once it is certain, and again whenever it takes fewer steps. */
  onProgress?(fault: Fault): void
}

export interface Search {
  /** Plays a script on the original, and explores on from there. */
  lead(script: Script, explore?: Exploring): Promise<Run>
  /** Repeats that run on the port, and gives each difference that has not been given before. */
  follow(original: Run, world: World): AsyncGenerator<Fault, undefined>
  /** Whether it has seen what may be a difference, and has yet to find out. */
  readonly isInDoubt: boolean
  readonly coverage: Coverage
  readonly steadiness: Steadiness
}

/** How many differences in one run may turn out to be nothing, before the run is given up. */
const MAX_FALSE_STARTS = 3

export function createSearch(play: Sides<Play>, options: SearchOptions = {}): Search {
  const { counts = () => true, isOutOfTime, onProgress } = options
  const [coverage, steadiness, ledger] = [createCoverage(), createSteadiness(), createLedger()]
  let [turns, isInDoubt] = [0, false]

  /** The new differences after each step from this one on, for the steps that have any. */
  function* faultsIn(
    { original, port }: Sides<Run>,
    world: World,
    from = 0,
  ): Generator<Fault, undefined> {
    const earlier: Difference[][] = []
    const length = Math.min(original.views.length, port.views.length)
    for (let index = 0; index < length; index++) {
      const steps = original.steps.slice(0, index)
      const all = differencesAt(original.views, port.views, index).filter((each) =>
        counts(each, world),
      )
      const now = (): Difference[] => all.filter(steadiness.isSteady)
      const news = ledger.news(now(), earlier, steps)
      // The port could not take that step, and all that follows comes of it.
      if (news.length > 0 && usesMissing(steps.at(-1), earlier.at(-1))) return undefined
      const differences = index < from ? [] : news
      const views = original.views.slice(0, index + 1)
      if (differences.length > 0)
        yield { steps, world, differences, views, portView: port.views[index]! }
      // Only a difference that has been reported can excuse what follows from it.
      earlier.push(now().filter((each) => ledger.covers(each, earlier, steps)))
    }
  }

  /** A side may only have been slow in real time, or the original may differ from itself. */
  async function confirm({ steps, world }: Script): Promise<Fault | undefined> {
    const request = { world, script: steps, isPatient: true }
    const [original, port] = await Promise.all([play.original(request), play.port(request)])
    const find = (): Fault | undefined =>
      faultsIn({ original, port }, world, steps.length).next().value
    if (!find()) return undefined
    const again = await play.original({ ...request, world: { ...world, isShifted: true } })
    steadiness.learn(original, again, steps.length)
    return find()
  }

  async function cutDown(fault: Fault): Promise<Fault> {
    const { world } = fault
    const { kind, place } = fault.differences[0]!
    const best = await shrink(fault, async (script: Step[]) => {
      if (isOutOfTime?.()) return undefined
      const original = await play.original({ world, script, stopsAtMiss: true })
      const isThere = ({ slots }: View): boolean => slots.some((slot) => familyOf(slot) === place)
      // If the original never shows the part that differs, the port need not be asked.
      if (original.hasMissed || (fault.views.some(isThere) && !original.views.some(isThere)))
        return undefined
      const port = await play.port({ world, script: original.steps })
      for (const found of faultsIn({ original, port }, world))
        if (found.differences.some((each) => each.kind === kind)) {
          onProgress?.(found)
          return found
        }
      return undefined
    })
    return best === fault || isOutOfTime?.() ? best : ((await confirm(best)) ?? fault)
  }

  return {
    coverage,
    steadiness,
    get isInDoubt() {
      return isInDoubt
    },

    lead({ steps, world }, explore) {
      // Past a known parting nothing can be compared, so every other run keeps away from them.
      const avoid = turns++ % 2 ? [...ledger.partings] : []
      return play.original({ world, script: steps, explore: explore && { ...explore, avoid } })
    },

    async *follow(original, world): AsyncGenerator<Fault, undefined> {
      const script = original.steps
      const [port, again] = await Promise.all([
        play.port({ world, script }),
        coverage.runs.all === 0 && play.original({ script, world: { ...world, isShifted: true } }),
      ])
      coverage.add(original)
      if (again) steadiness.learn(original, again, 0)

      let falseStarts = 0
      for (const suspect of faultsIn({ original, port }, world)) {
        isInDoubt = true
        const confirmed = await confirm(suspect)
        isInDoubt = false
        if (!confirmed && ++falseStarts === MAX_FALSE_STARTS) break
        if (!confirmed) continue
        onProgress?.(confirmed)
        // A server that misbehaves is named only if it has to.
        const plain = { ...confirmed, world: { ...world, server: 'steady' as const } }
        const fault = await cutDown(
          (world.server !== 'steady' && (await confirm(plain))) || confirmed,
        )
        const isNew = ledger.news(fault.differences, [], fault.steps).length > 0
        ledger.enter(fault.differences, fault.steps)
        // The long way round may have shown the same thing in other words.
        const kinds = fault.differences.map((each) => each.kind)
        ledger.enter(
          confirmed.differences.filter((each) => kinds.includes(each.kind)),
          confirmed.steps,
        )
        if (isNew) yield fault
      }
    },
  }
}
