import { computed, ref, shallowRef, type ComputedRef, type Ref } from 'vue'
import { perFramework, type Framework, type PerFramework } from '../../../shared/helpers/framework'
import type { Cause, Recorder, Step } from '../../../shared/trace/events'
import { createLog } from '../../../shared/trace/log'
import { flash, flashesByDefault } from './flash'
import { readHalfDone, type HalfDone } from './half-done'
import type { Pair, States, Witness } from './pair'

/** Both apps as a step left them. */
export interface Moment {
  states: States
  halfDone?: PerFramework<HalfDone>
}

/** The trace of the two panes, with the state that each step left behind. */
export interface Timeline extends Witness {
  steps: Ref<readonly Step[]>
  totals: Ref<PerFramework<number>>
  /** The index of the step on show. Anything before the newest is the past. */
  position: Ref<number>
  /** Undefined while that step is the newest. */
  past: ComputedRef<Moment | undefined>
  isPaused: Ref<boolean>
  isFlashing: Ref<boolean>
  begin(cause: Cause): void
  /** Records nothing while this runs. */
  unrecorded(run: () => Promise<void>): Promise<void>
  /** Shows what has been recorded, without waiting for the log's next batch. */
  publish(): void
  clear(): void
  backToNow(): void
}

export function createTimeline(getPair: () => Pair): Timeline {
  const steps = shallowRef<readonly Step[]>([])
  const totals = shallowRef({ vue: 0, react: 0 })
  const isPaused = ref(false)
  const isFlashing = ref(flashesByDefault)
  const visited = shallowRef<{ step: Step; moment: Moment | undefined }>()

  // Weak, so a moment goes when the log drops its step.
  const moments = new WeakMap<Step, Moment>()
  let newest: Step | undefined
  let unrecordedRuns = 0
  let unsettled: Step | undefined
  let flashes: [locate: () => Element | null, Framework][] = []

  const log = createLog(publish)

  function noteHalfDone(): void {
    const moment = newest && moments.get(newest)
    if (moment && !isPaused.value)
      moment.halfDone = perFramework((side) => readHalfDone(getPair().apps[side].element))
  }

  function publish(): void {
    noteHalfDone()
    steps.value = [...log.steps]
    totals.value = { ...log.totals }
    for (const [locate, framework] of flashes) flash(locate(), framework)
    flashes = []
  }

  const record: Recorder = (event, locate) => {
    if (isPaused.value || unrecordedRuns > 0) return
    const step = (newest = log.record(event))
    if (locate && isFlashing.value) flashes.push([locate, event.framework])
    if (unsettled === step) return
    unsettled = step
    // By then the action has crossed the link, and an app that is starting has its store.
    queueMicrotask(() => {
      unsettled = undefined
      moments.set(step, { states: getPair().states() })
    })
  }

  const position = computed({
    get: () =>
      visited.value ? Math.max(0, steps.value.indexOf(visited.value.step)) : steps.value.length - 1,
    set(index) {
      const step = index < steps.value.length - 1 ? steps.value[Math.max(0, index)] : undefined
      visited.value = step && { step, moment: moments.get(step) }
    },
  })

  return {
    steps,
    totals,
    position,
    past: computed(() => visited.value?.moment),
    isPaused,
    isFlashing,
    begin(cause) {
      noteHalfDone()
      log.begin(cause)
    },
    record,
    noteMissingTwin: log.noteMissingTwin,
    async unrecorded(run) {
      unrecordedRuns++
      await run().finally(() => unrecordedRuns--)
    },
    publish,
    clear() {
      visited.value = undefined
      flashes = []
      log.clear()
    },
    backToNow: () => (visited.value = undefined),
  }
}
