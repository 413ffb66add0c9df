import { computed, onScopeDispose, ref, shallowRef, watch, type Ref } from 'vue'
import {
  FRAMEWORKS,
  twinOf,
  type Framework,
  type PerFramework,
} from '../../../shared/helpers/framework'
import { firstDifference, type Difference } from '../../../shared/mirror/difference'
import { isDeliberate, type Gesture } from '../../../shared/mirror/gesture'
import type { Sandbox } from '../sandbox/sandbox'

/** A follower is always a moment behind, so only a difference that lasts this long is shown. */
const SETTLE_MS = 250
const MAX_REMEMBERED = 300

export interface Link {
  isOn: Ref<boolean>
  /** Undefined while a side is not running. */
  outcome: Ref<Difference | 'same' | undefined>
  /** The last gesture, if the other side had nothing to repeat it on. */
  missed: Ref<{ side: Framework; gesture: Gesture } | undefined>
  /** What the user did while linked: a list for each run of the previews. */
  readonly sessions: Gesture[][]
  /** Resolves once both have started, or failed to. */
  restartBoth(): Promise<void>
}

/** Repeats gestures between two previews, and compares what they show. */
export function useLink(twins: PerFramework<Sandbox>, isOn = ref(true)): Link {
  const outcome = shallowRef<Link['outcome']['value']>()
  const missed = shallowRef<Link['missed']['value']>()
  const sessions: Gesture[][] = [[]]
  /** Whether a preview has moved on from how it started. */
  const isUsed = { vue: false, react: false }

  function rewind(side: Framework): void {
    if (isOn.value && isUsed[side]) twins[side].preview.rerun()
  }

  for (const side of FRAMEWORKS) {
    const stop = twins[side].preview.messages.on((message) => {
      if (message.type === 'gesture') {
        const { gesture, answers } = message
        if (gesture.type !== 'hover') isUsed[side] = true
        if (!isOn.value) return
        isUsed[twinOf(side)] ||= isUsed[side]
        if (isDeliberate(gesture)) missed.value = undefined
        if (gesture.type !== 'hover' && sessions.at(-1)!.length < MAX_REMEMBERED)
          sessions.at(-1)!.push(gesture)
        twins[twinOf(side)].preview.send({ type: 'repeat', gesture, answers })
      }
      if (message.type === 'missed') missed.value = { side, gesture: message.gesture }
      if (message.type === 'seen' && message.isLate) isUsed[side] = true
      // New code starts from the beginning, so its twin must too.
      if (message.type === 'started') {
        isUsed[side] = false
        missed.value = undefined
        if (sessions.at(-1)!.some(isDeliberate)) sessions.push([])
        if (sessions.length > 6) sessions.shift()
        rewind(twinOf(side))
      }
    })
    onScopeDispose(stop)
  }

  watch(isOn, () => {
    missed.value = undefined
    FRAMEWORKS.forEach(rewind)
  })

  const current = computed(() => {
    const [vue, react] = FRAMEWORKS.map((side) => twins[side].preview.state.screen)
    if (!isOn.value || !vue || !react) return undefined
    // A side with a fault still shows its last good run, which says nothing of the code now.
    const hasFault = FRAMEWORKS.some((side) => twins[side].problem.value)
    return firstDifference(vue, react) ?? (hasFault ? undefined : 'same')
  })

  let timer: ReturnType<typeof setTimeout> | undefined
  function settle(): void {
    clearTimeout(timer)
    timer = undefined
    const now = (outcome.value = current.value)
    for (const [index, side] of FRAMEWORKS.entries())
      twins[side].preview.send({
        type: 'point',
        at: typeof now === 'object' ? now.sides[index]!.at : undefined,
      })
  }
  watch(current, (now) => {
    if (typeof now === 'object') timer ??= setTimeout(settle, SETTLE_MS)
    else settle()
  })
  onScopeDispose(() => clearTimeout(timer))

  return {
    isOn,
    outcome,
    missed,
    sessions,
    async restartBoth() {
      isUsed.vue = isUsed.react = false
      await Promise.all(FRAMEWORKS.map((side) => twins[side].restart()))
      const isStarting = (): boolean =>
        FRAMEWORKS.some((side) => twins[side].preview.state.isStarting)
      if (isStarting()) await new Promise((resolve) => watch(isStarting, resolve, { once: true }))
    },
  }
}
