import { computed, ref, shallowRef, type ComputedRef, type Ref } from 'vue'
import type { Framework, PerFramework } from '../../../shared/helpers/framework'
import type { Cause, Recorder, Step } from '../../../shared/trace/events'
import { createLog } from '../../../shared/trace/log'
import { flash, flashesByDefault } from './flash'
import type { States } from './pair'

/** The trace of the two panes, with the state that each step left behind. */
export interface Timeline {
  steps: Ref<readonly Step[]>
  totals: Ref<PerFramework<number>>
  /** The index of the step on show. Anything before the newest is the past. */
  position: Ref<number>
  /** Both stores as they were at that step, or undefined while it is the newest. */
  past: ComputedRef<States | undefined>
  isPaused: Ref<boolean>
  isFlashing: Ref<boolean>
  begin(cause: Cause): void
  record: Recorder
  /** Shows what has been recorded, without waiting for the log's next batch. */
  publish(): void
  clear(): void
  backToNow(): void
}

export function createTimeline(getStates: () => States): Timeline {
  const steps = shallowRef<readonly Step[]>([])
  const totals = shallowRef({ vue: 0, react: 0 })
  const isPaused = ref(false)
  const isFlashing = ref(flashesByDefault)
  const visited = shallowRef<{ step: Step; states: States | undefined }>()

  // Weak, so a moment goes when the log drops its step.
  const moments = new WeakMap<Step, States>()
  let unsettled: Step | undefined
  let flashes: [locate: () => Element | null, Framework][] = []

  const log = createLog(publish)

  function publish(): void {
    steps.value = [...log.steps]
    totals.value = { ...log.totals }
    for (const [locate, framework] of flashes) flash(locate(), framework)
    flashes = []
  }

  const record: Recorder = (event, locate) => {
    if (isPaused.value) return
    const step = log.record(event)
    if (locate && isFlashing.value) flashes.push([locate, event.framework])
    if (unsettled === step) return
    unsettled = step
    // By then the action has crossed the link, and an app that is starting has its store.
    queueMicrotask(() => {
      unsettled = undefined
      moments.set(step, getStates())
    })
  }

  const position = computed({
    get: () =>
      visited.value ? Math.max(0, steps.value.indexOf(visited.value.step)) : steps.value.length - 1,
    set(index) {
      const step = index < steps.value.length - 1 ? steps.value[Math.max(0, index)] : undefined
      visited.value = step && { step, states: moments.get(step) }
    },
  })

  return {
    steps,
    totals,
    position,
    past: computed(() => visited.value?.states),
    isPaused,
    isFlashing,
    begin: log.begin,
    record,
    publish,
    clear() {
      visited.value = undefined
      flashes = []
      log.clear()
    },
    backToNow: () => (visited.value = undefined),
  }
}
