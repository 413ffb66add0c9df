import { onScopeDispose, reactive, ref, shallowRef, watch } from 'vue'
import { GESTURE_MS, isAimed, isNamed, SERVER_MS } from '../../../shared/explorer/script'
import {
  FRAMEWORK_NAMES,
  FRAMEWORKS,
  type Framework,
  type PerFramework,
} from '../../../shared/helpers/framework'
import { messageOf } from '../../../shared/helpers/text'
import { isDeliberate } from '../../../shared/mirror/gesture'
import type { Comparison, Fault } from '../../../shared/sandbox/behaviour/compare'
import { compareInFrames } from '../../../shared/sandbox/behaviour/frames'
import { describeProblem, type Program } from '../../../shared/sandbox/program'
import type { Sandbox } from '../sandbox/sandbox'
import { frameSetup } from '../sandbox/setup'
import type { Link } from '../workspace/link'

const REPLAY_PAUSE_MS = 600

export type Outcome = Comparison | { kind: 'unable'; message: string }

export interface Comparer {
  /** From 0 to 1, while it runs. */
  readonly progress: number | undefined
  readonly outcome: Outcome | undefined
  /** The code has changed since. */
  readonly isStale: boolean
  /** The step that is being replayed. */
  readonly replaying: number | undefined
  compare(): Promise<void>
  cancel(): void
  clear(): void
  replay(fault: Fault): Promise<void>
}

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))

export function useComparer(twins: PerFramework<Sandbox>, link: Link): Comparer {
  const progress = ref<number>()
  const outcome = shallowRef<Outcome>()
  const isStale = ref(false)
  const replaying = ref<number>()
  let running: AbortController | undefined

  function cancel(): void {
    running?.abort()
    progress.value = replaying.value = undefined
  }

  function clear(): void {
    cancel()
    outcome.value = undefined
  }

  function begin(): AbortSignal {
    cancel()
    return (running = new AbortController()).signal
  }

  async function programOf(side: Framework): Promise<Program> {
    const { program, problem } = await twins[side].compile()
    if (problem)
      throw new Error(`The ${FRAMEWORK_NAMES[side]} side does not run. ${describeProblem(problem)}`)
    return program
  }

  async function compare(): Promise<void> {
    const signal = begin()
    outcome.value = undefined
    isStale.value = false
    progress.value = 0
    const result = await Promise.all(FRAMEWORKS.map(programOf))
      .then(([vue, react]) =>
        compareInFrames({ vue: vue!, react: react! }, frameSetup(), {
          signal,
          given: link.sessions.filter((gestures) => gestures.some(isDeliberate)),
          onProgress: (fraction) => !signal.aborted && (progress.value = fraction),
        }),
      )
      .catch((error): Outcome => ({ kind: 'unable', message: messageOf(error) }))
    if (signal.aborted) return
    outcome.value = result
    progress.value = undefined
  }

  async function replay({ steps, world }: Fault): Promise<void> {
    const signal = begin()
    const { api, draft } = twins.vue
    const usesServer = Object.values(draft.files).some((text) =>
      /\b(fetch|axios|XMLHttpRequest)\b/.test(text),
    )
    // Slowed down as the gestures are, so that replies come in the same order.
    const pace = usesServer ? REPLAY_PAUSE_MS / GESTURE_MS : 1
    if (usesServer) Object.assign(api, { mode: world.server, delay: SERVER_MS * pace })
    link.isOn.value = true
    await link.restartBoth()
    await pause(REPLAY_PAUSE_MS)

    for (const [index, step] of steps.entries()) {
      if (signal.aborted) return
      replaying.value = index
      if (step.type === 'wait')
        await pause(Math.max(step.ms, Math.min(step.ms * pace, api.delay * 4)))
      if (!isAimed(step)) continue
      for (const side of FRAMEWORKS)
        twins[side].preview.send({
          type: 'repeat',
          gesture: step,
          answers: step.declines ? [false] : [],
        })
      await pause(isNamed(step) ? REPLAY_PAUSE_MS : 0)
    }
    if (!signal.aborted) replaying.value = undefined
  }

  watch(
    () => FRAMEWORKS.map((side) => twins[side].draft.files),
    () => (isStale.value = true),
    { flush: 'sync' },
  )
  onScopeDispose(cancel)

  return reactive({ progress, outcome, isStale, replaying, compare, cancel, clear, replay })
}
