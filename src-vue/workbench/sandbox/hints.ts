import { computed, ref, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { messageOf } from '../../../shared/helpers/text'
import type { Hint } from '../../../shared/sandbox/habits/habit'
import type { Problem } from '../../../shared/sandbox/program'
import type { DraftHandle } from '../work/drafts'
import { callHints } from './compiler'
import { oneAtATime } from './one-at-a-time'
import type { Preview } from './preview'

interface Hints {
  hints: ComputedRef<Hint[]>
  hintsProblem: Ref<string | undefined>
  refreshHints(): Promise<void>
}

export function useHints(
  isWanted: () => boolean,
  draft: DraftHandle,
  problem: Ref<Problem | undefined>,
  preview: Preview,
): Hints {
  const found = shallowRef<Hint[]>([])
  const hintsProblem = ref<string>()

  const refreshHints = oneAtATime(async () => {
    if (!isWanted()) return
    try {
      found.value = await callHints('findHints', { ...draft.files })
      hintsProblem.value = undefined
    } catch (error) {
      found.value = []
      hintsProblem.value = messageOf(error)
    }
  })

  const errors = computed((): Problem[] => {
    if (!isWanted()) return []
    const warnings = preview.state.logs.filter(({ level }) => level !== 'log')
    return problem.value ? [{ ...problem.value }] : warnings.map(({ text }) => ({ message: text }))
  })
  const explained = shallowRef<Hint[]>([])
  watch(errors, async (asked) => {
    // If the worker cannot be loaded, `refreshHints` says so.
    const answer = asked.length > 0 ? await callHints('explainErrors', asked).catch(() => []) : []
    if (asked === errors.value) explained.value = answer
  })

  // The syntax tree knows the line, so an error's own hint is for when that finds nothing.
  const hints = computed(() => (found.value.length > 0 ? found.value : explained.value))

  return { hints, hintsProblem, refreshHints }
}
