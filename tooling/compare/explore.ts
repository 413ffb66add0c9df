// Runs the search on two real apps, run after run, until the budget is spent or nothing is new.
import type { Run, Step, World } from '../../shared/explorer/script.ts'
import { createSearch, type Fault, type Search } from '../../shared/explorer/search.ts'
import type { Pair } from './pair.ts'

export interface Budget {
  seed: number
  /** Where runs may begin, apart from the apps' own addresses. */
  paths: string[]
  /** As `Date.now()` gives it. */
  deadline: number
  steps?: number
  bail?: boolean
  /** The next run must wait for the last one's, if the server may change. */
  allowWrites?: boolean
}

export type Ending = 'time' | 'steps' | 'exhausted' | 'bail' | 'interrupted' | 'stuck'

export interface Exploration {
  readonly search: Search
  /** A difference that is certain, and is still being cut down. */
  readonly pending: Fault | undefined
  run(onFault: (fault: Fault) => Promise<void>): Promise<Ending>
}

/** The first run is short, so that there is something to report soon. */
const RUN_LENGTH = { first: 10, usual: 36, aside: 20, least: 4 }
const MAX_BARREN_RUNS = 15
/** Every third run of an app that makes requests has one of these. */
const ODD_SERVERS = ['slow', 'uneven', 'failing'] as const
/** Of the whole budget, for cutting one difference down. */
const SHRINK_SHARE = 0.4

/** `onProgress` is called after each run, and as the cutting down of a difference begins. */
export function createExploration(pair: Pair, budget: Budget, onProgress: () => void): Exploration {
  const { seed, paths, deadline } = budget
  const shrinkMs = (deadline - Date.now()) * SHRINK_SHARE
  let pending: Fault | undefined
  let shrinkUntil = Infinity
  let [stepsLeft, usesServer, msPerStep] = [budget.steps ?? Infinity, false, 0]

  const search = createSearch(pair.play, {
    counts: pair.counts,
    isOutOfTime: () => Date.now() > shrinkUntil,
    onProgress(fault) {
      const isNew = !pending
      pending = fault
      if (!isNew) return
      shrinkUntil = Date.now() + shrinkMs
      onProgress()
    },
  })

  /** Gives nothing if the budget has no room for another run. */
  async function lead(turn: number): Promise<{ run: Run; world: World } | undefined> {
    const affordable = (deadline - Date.now()) / (3 * msPerStep)
    if (stepsLeft <= 0 || affordable < RUN_LENGTH.least) return undefined
    const isAside = usesServer && turn > paths.length && turn % 3 === 0
    const server = isAside ? ODD_SERVERS[(turn / 3) % ODD_SERVERS.length]! : 'steady'
    const usual = turn <= paths.length ? RUN_LENGTH.first : RUN_LENGTH[isAside ? 'aside' : 'usual']
    const length = Math.floor(Math.min(usual, stepsLeft, affordable))
    stepsLeft -= length

    const address = paths[(turn % (paths.length + 1)) - 1]
    const steps: Step[] = address ? [{ type: 'open', address }] : []
    const world: World = { server, isStrict: false, turn }
    const start = Date.now()
    const run = await search.lead({ steps, world }, { seed: seed * 1000 + turn, length, isAside })
    // A budget of steps must give the same runs on any machine.
    if (!budget.steps && turn > 0) msPerStep = (Date.now() - start) / (length + RUN_LENGTH.least)
    usesServer ||= run.views.some(({ requests }) => requests.length > 0)
    if (turn === 0 && run.views.every(({ screen }) => screen.length === 0)) {
      const [error] = run.views[0]!.errors
      throw new Error(
        `The original shows nothing${error ? `, and throws “${error}”` : ''}. If it is a folder, check that it holds the built app, and that the app was built to be served from "/".`,
      )
    }
    return { run, world }
  }

  return {
    search,
    get pending() {
      return pending
    },
    async run(onFault) {
      let next = lead(0)
      const { runs } = search.coverage
      while (runs.barren < MAX_BARREN_RUNS) {
        const led = await next
        if (!led) return stepsLeft <= 0 ? 'steps' : 'time'
        // The original goes ahead while the port follows. A failure there is met when its turn comes.
        if (!budget.allowWrites) (next = lead(runs.all + 1)).catch(() => {})
        for await (const fault of search.follow(led.run, led.world)) {
          pending = undefined
          await onFault(fault)
          if (budget.bail) return 'bail'
        }
        pending = undefined
        if (search.steadiness.isHopeless)
          throw new Error(
            'The original keeps changing: nothing that it shows is the same in two runs, so there is nothing to hold the port to.',
          )
        onProgress()
        if (budget.allowWrites && runs.barren < MAX_BARREN_RUNS) next = lead(runs.all)
      }
      return 'exhausted'
    },
  }
}
