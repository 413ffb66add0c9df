// A whole comparison, from starting the browser to closing it, whatever happens in between.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Browser } from 'playwright-core'
import type { Fault, Sides } from '../../shared/explorer/search.ts'
import { routeOf } from '../../shared/explorer/view.ts'
import { messageOf } from '../../shared/helpers/text.ts'
import { withoutUser } from './apps.ts'
import { launchBrowser } from './browser/launch.ts'
import { createExploration, type Budget, type Ending, type Exploration } from './explore.ts'
import { openPair, type Pair } from './pair.ts'
import { foundOf, worthTelling, type Found, type Result } from './result.ts'
import { createSecrets } from './secrets.ts'
import { SIDES, type Settings } from './settings.ts'

/** What a report needs of a difference, beyond its words. */
export interface Evidence {
  fault: Fault
  pictures?: Sides<Buffer>
}

export interface CompareOptions extends Settings, Omit<Budget, 'deadline'> {
  seconds: number
  takesPictures: boolean
  signal: AbortSignal
  onProgress(sofar: Result, isCuttingDown: boolean): void
  onFound(found: Found): void
}

/** How long a page may take over one thing: a share of the budget, within these bounds. */
const PATIENCE = { share: 1 / 3, least: 2000, most: 30_000 }
const IN_DOUBT = 'It was still checking what may be a difference. Allow more with --time.'
const CLOSING_MS = 500
const MAX_PICTURE_MS = 5000

export async function compareApps(
  options: CompareOptions,
): Promise<{ result: Result; evidence: Evidence[] }> {
  const { seconds, signal } = options
  // Node's own start is part of the user's wait.
  const deadline = performance.timeOrigin + seconds * 1000 - CLOSING_MS
  const patienceMs = Math.min(
    PATIENCE.most,
    Math.max(PATIENCE.least, seconds * 1000 * PATIENCE.share),
  )
  const evidence: Evidence[] = []
  let launching: Promise<Browser> | undefined
  let pair: Pair | undefined
  let exploration: Exploration | undefined
  let isOver = false

  async function record(fault: Fault): Promise<void> {
    const entry: Evidence = { fault: { ...fault, differences: worthTelling(fault.differences) } }
    evidence.push(entry)
    options.onFound(foundOf(fault, pair!.secrets))
    if (options.takesPictures)
      entry.pictures = await pair!.pictures(entry.fault).catch(() => undefined)
  }

  function resultOf(ending: Ending, error?: string): Result {
    const secrets = pair?.secrets ?? createSecrets()
    for (const side of SIDES) secrets.addAddress(options[side])
    const {
      gestures = 0,
      controls = 0,
      routes = [],
      neverUsed = [],
      neverEnabled = [],
    } = exploration?.search.coverage.sum() ?? {}
    const linked = new Set([...(pair?.links ?? [])].map(routeOf))
    const leftOut = worthTelling(exploration?.search.steadiness.leftOut ?? [])
    return {
      verdict: evidence.length > 0 ? 'different' : error ? 'unable' : 'same',
      ending,
      differences: evidence.map(({ fault }) => foundOf(fault, secrets)),
      ...secrets.hideIn({
        error,
        original: withoutUser(options.original),
        port: withoutUser(options.port),
        seed: options.seed,
        seconds: Math.round(performance.now() / 100) / 10,
        warnings: [...(exploration?.search.isInDoubt ? [IN_DOUBT] : []), ...(pair?.warnings ?? [])],
        leftOut: leftOut.map(({ kind, sides }) => ({
          kind,
          first: sides[0].says,
          second: sides[1].says,
        })),
        covered: { runs: exploration?.search.coverage.runs.all ?? 0, gestures, controls, routes },
        neverReached: {
          routes: [...linked].filter((route) => !routes.includes(route)).sort(),
          controls: neverUsed,
          disabled: neverEnabled,
        },
      }),
    }
  }

  async function work(): Promise<Ending> {
    pair = await openPair(options, () => (launching = launchBrowser(PATIENCE.most)), patienceMs)
    exploration = createExploration(pair, { ...options, deadline }, () => {
      if (!isOver) options.onProgress(resultOf('time'), exploration?.pending !== undefined)
    })
    return exploration.run(async (fault) => void (isOver || (await record(fault))))
  }

  let error: string | undefined
  const limit = sleep<Ending>(deadline - Date.now(), 'time', { signal, ref: false }).catch(
    (): Ending => 'interrupted',
  )
  const ending = await Promise.race([work(), limit]).catch((thrown: unknown): Ending => {
    error = messageOf(thrown)
    return 'stuck'
  })
  isOver = true

  const unfinished = exploration?.pending
  if (unfinished) {
    const grace = ending === 'interrupted' ? 0 : MAX_PICTURE_MS
    await Promise.race([record(unfinished), sleep(grace, undefined, { ref: false })])
  }
  if (!exploration?.search.coverage.runs.all && evidence.length === 0)
    error ??=
      ending === 'interrupted'
        ? 'It was stopped before anything was compared.'
        : `Nothing was compared in ${seconds} s: the apps did not load and settle in that time. Allow more with --time.`
  const result = resultOf(ending, error)

  const closing = (async () => {
    await pair?.close()
    await (await launching)?.close()
  })().catch(() => {})
  await Promise.race([closing, sleep(MAX_PICTURE_MS, undefined, { ref: false })])
  return {
    result,
    evidence: evidence.map((each) => ({
      ...each,
      fault: { ...each.fault, steps: pair!.secrets.hideIn(each.fault.steps) },
    })),
  }
}
