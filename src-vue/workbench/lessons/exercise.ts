import { computed, reactive, ref, shallowRef, watch } from 'vue'
import type { Exercise } from '../../../shared/sandbox/example'
import { runChecks } from '../../../shared/sandbox/host'
import type { Outcome } from '../../../shared/sandbox/messages'
import { describeProblem, type Files } from '../../../shared/sandbox/program'
import { messageOf } from '../../../shared/helpers/text'
import { compile } from '../sandbox/compiler'
import type { Sandbox } from '../sandbox/sandbox'
import { frameSetup } from '../sandbox/setup'

export interface Verdict {
  hasPassed: boolean
  /** It was our solution that passed. */
  isShown?: boolean
  outcomes: Outcome[]
  /** Why the expectations could not be tried. */
  problem?: string
}

/** A learner's go at an exercise. */
export interface Attempt {
  readonly verdict: Verdict | undefined
  readonly isChecking: boolean
  /** The code has changed since the verdict. */
  readonly isStale: boolean
  /** Those asked for so far, as HTML. */
  readonly hints: string[]
  readonly hintCount: number
  check(): Promise<void>
  showHint(): void
  showSolution(): void
}

async function judge(
  { checks, suites }: Exercise,
  files: Files,
  usesCompiler: boolean,
): Promise<Verdict> {
  try {
    const outcomes: Outcome[] = []
    for (const { name, entry } of suites) {
      const result = await compile('react', files, { entry, usesCompiler })
      if (result.problem) throw new Error(describeProblem(result.problem))
      outcomes.push(...(await runChecks(result.program, { checks, suite: name }, frameSetup())))
    }
    return { outcomes, hasPassed: outcomes.length > 0 && outcomes.every(({ failure }) => !failure) }
  } catch (error) {
    return { hasPassed: false, outcomes: [], problem: messageOf(error) }
  }
}

export function useAttempt(
  exercise: Exercise,
  { draft, usesCompiler }: Sandbox,
  onSolved: () => void,
): Attempt {
  const verdict = shallowRef<Verdict>()
  const isChecking = ref(false)
  const isStale = ref(false)
  const hintsShown = ref(0)
  let latest = 0

  watch(
    () => draft.files,
    () => (isStale.value = true),
    { flush: 'sync' },
  )

  async function check(): Promise<void> {
    const turn = ++latest
    isChecking.value = true
    isStale.value = false
    verdict.value = undefined
    const result = {
      isShown: draft.isShown,
      ...(await judge(exercise, draft.files, usesCompiler.value)),
    }
    if (result.hasPassed && !result.isShown) onSolved()
    if (turn !== latest) return
    verdict.value = result
    isChecking.value = false
  }

  return reactive({
    verdict,
    isChecking,
    isStale,
    hints: computed(() => exercise.hints.slice(0, hintsShown.value)),
    hintCount: exercise.hints.length,
    check,
    showHint: () => void hintsShown.value++,
    showSolution: () => draft.show(exercise.solution),
  })
}
