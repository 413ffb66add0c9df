import { computed, ref, shallowRef, type ComputedRef, type Ref } from 'vue'
import { messageOf } from '../../../shared/helpers/text'
import { habitOfError } from '../../../shared/sandbox/habits/errors'
import type { Hint } from '../../../shared/sandbox/habits/habit'
import type { Problem } from '../../../shared/sandbox/program'
import type { DraftHandle } from '../work/drafts'
import { findHints } from './compiler'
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
      found.value = await findHints(draft.files)
      hintsProblem.value = undefined
    } catch (error) {
      found.value = []
      hintsProblem.value = messageOf(error)
    }
  })

  const hints = computed((): Hint[] => {
    // The syntax tree knows the line, so an error's own hint is for when that finds nothing.
    if (!isWanted() || found.value.length > 0) return found.value
    const warnings = preview.state.logs
      .filter(({ level }) => level !== 'log')
      .map(({ text }) => ({ message: text }))
    const [hint] = (problem.value ? [problem.value] : warnings).flatMap((error: Problem) => {
      const habit = habitOfError(error.message)
      return habit ? { ...habit, file: error.file, line: error.line } : []
    })
    return hint ? [hint] : []
  })

  return { hints, hintsProblem, refreshHints }
}
