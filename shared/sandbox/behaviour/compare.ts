// The playground's comparison: a fixed number of runs, which ends at the first difference in behaviour.
import type { Difference } from '../../explorer/differences/difference'
import type { Play, PlayRequest, Run, Script, Step, World } from '../../explorer/script'
import { createSearch, type Fault as Found } from '../../explorer/search'
import type { Framework, PerFramework } from '../../helpers/framework'
import type { Screen } from '../../mirror/screen'

export interface FrameRun extends Run {
  hasDrawnRandom: boolean
}

export type FramePlay = (request: PlayRequest) => Promise<FrameRun>

export type Fault = Script &
  (
    | { kind: 'different'; difference: Difference; screens: PerFramework<Screen> }
    | { kind: 'crashed'; side: Framework; message: string }
  )

export type Comparison =
  | Fault
  | {
      kind: 'same'
      gestures: number
      controls: number
      neverEnabled: string[]
      /** What differed between two runs of the original. */
      leftOut: Difference[]
      /** What the port does only under StrictMode, and so only in development. */
      inDevelopment?: string
    }
  /** There was nothing to operate. */
  | { kind: 'idle' }
  /** The original differs from itself in all that it shows. */
  | { kind: 'unsteady'; steps: Step[]; difference: Difference }

export interface CompareOptions {
  /** The user's own gestures, tried first. */
  given?: Step[][]
  onProgress?(fraction: number): void
}

const RUNS = 12
const RUN_LENGTH = 24
const SERVERS = ['uneven', 'steady', 'uneven', 'failing'] as const

function counts({ kind, sides }: Difference, { server }: World): boolean {
  // Vue's `autofocus` attribute does nothing in a frame and React's does, so the port may move it more.
  if (kind === 'focus') return !sides[0].isLacking
  // An original that was not written for a failing server sets no standard there.
  return kind !== 'crash' || server !== 'failing' || sides[0].isLacking === true
}

const isOfLooks = ({ kind }: Difference): boolean => ['colour', 'font', 'layout'].includes(kind)
const isSideEffect = ({ kind }: Difference): boolean => kind === 'request' || kind === 'stored'

function asFault({ steps, world, differences, views, portView }: Found): Fault {
  const [difference, view] = [differences[0]!, views.at(-1)!]
  const message = view.crash ?? portView.crash
  return message
    ? { kind: 'crashed', side: view.crash ? 'vue' : 'react', message, steps, world }
    : {
        kind: 'different',
        difference,
        screens: { vue: view.screen, react: portView.screen },
        steps,
        world,
      }
}

/** A frame plays one run at a time. */
function inTurn(play: FramePlay): FramePlay {
  let last: Promise<unknown> = Promise.resolve()
  return (request) => {
    const run = last.then(() => play(request))
    last = run
    return run
  }
}

export async function compareBehaviour(
  frames: PerFramework<FramePlay>,
  { given = [], onProgress }: CompareOptions = {},
): Promise<Comparison> {
  const [vue, react] = [inTurn(frames.vue), inTurn(frames.react)]
  let [isStrict, usesServer, hasDrawnRandom] = [true, false, false]
  let inDevelopment: string | undefined
  const original: Play = async (request) => {
    const run = await vue(request)
    hasDrawnRandom ||= run.hasDrawnRandom
    usesServer ||= run.views.some(({ requests }) => requests.length > 0)
    return run
  }
  const begin = () => createSearch({ original, port: react }, { counts })

  /** StrictMode runs an effect twice, so it sends or stores twice what a built app would once. */
  async function isOnlyStrict({ steps, world, differences }: Found): Promise<boolean> {
    if (!world.isStrict || !differences.some(isSideEffect)) return false
    const built = { ...world, isStrict: false }
    const check = begin()
    return Boolean(
      (await check.follow(await check.lead({ steps, world: built }), built).next()).done,
    )
  }

  let search = begin()
  /** It is told only if nothing behaves differently. */
  let looks: Found | undefined
  const total = given.length + RUNS
  for (let turn = 0; turn < total; turn++) {
    const seed = turn - given.length
    const server = usesServer && seed >= 0 ? SERVERS[seed % 4]! : 'steady'
    const explore = seed >= 0 ? { seed, length: RUN_LENGTH } : undefined
    const run = await search.lead(
      { steps: given[turn] ?? [], world: { server, isStrict } },
      explore,
    )
    isStrict &&= !hasDrawnRandom
    const world: World = { server, isStrict }

    let found: Found | undefined
    for await (const fault of search.follow(run, world)) {
      if (fault.differences.every(isOfLooks)) looks ??= fault
      else found = fault
      if (found) break
    }
    const { isHopeless, leftOut } = search.steadiness
    if (isHopeless) return { kind: 'unsteady', steps: [], difference: leftOut[0]! }
    if (found && !(await isOnlyStrict(found))) return asFault(found)
    if (found) {
      inDevelopment = found.differences.find(isSideEffect)!.sides[1].says
      isStrict = false
      search = begin()
      turn = -1
      continue
    }
    onProgress?.((turn + 1) / total)
  }

  if (looks) return asFault(looks)
  const { gestures, controls, neverEnabled } = search.coverage.sum()
  const { leftOut } = search.steadiness
  return gestures === 0
    ? { kind: 'idle' }
    : { kind: 'same', gestures, controls, neverEnabled, leftOut, inDevelopment }
}
