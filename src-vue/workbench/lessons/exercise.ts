import { ref, shallowRef, watch, type Ref } from 'vue'
import type { Lesson } from '../../../shared/sandbox/example'
import { runChecks } from '../../../shared/sandbox/host'
import type { Outcome } from '../../../shared/sandbox/messages'
import { describeProblem, type Files } from '../../../shared/sandbox/program'
import { messageOf } from '../../../shared/helpers/text'
import { compile } from '../sandbox/compiler'
import { frameSetup } from '../sandbox/setup'
import type { DraftHandle } from '../work/drafts'
import { advance } from '../work/progress'

export interface Verdict {
  hasPassed: boolean
  /** It was our solution that passed. */
  isShown?: boolean
  outcomes: Outcome[]
  /** Why the expectations could not be tried. */
  problem?: string
}

interface Checker {
  verdict: Ref<Verdict | undefined>
  isChecking: Ref<boolean>
  /** The code has changed since the verdict. */
  isStale: Ref<boolean>
  check(): Promise<void>
}

async function judge({ exercise }: Lesson, files: Files): Promise<Verdict> {
  try {
    const result = await compile('react', files)
    if (result.problem) throw new Error(describeProblem(result.problem))
    const outcomes = await runChecks(
      result.program,
      { checks: exercise.checks, suite: 'exercise' },
      frameSetup(),
    )
    return { outcomes, hasPassed: outcomes.length > 0 && outcomes.every(({ failure }) => !failure) }
  } catch (error) {
    return { hasPassed: false, outcomes: [], problem: messageOf(error) }
  }
}

export function useChecker(lesson: Lesson, draft: DraftHandle): Checker {
  const verdict = shallowRef<Verdict>()
  const isChecking = ref(false)
  const isStale = ref(false)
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
    const result = { isShown: draft.isShown, ...(await judge(lesson, draft.files)) }
    if (result.hasPassed && !result.isShown) advance(lesson.slug, 'solved')
    if (turn !== latest) return
    verdict.value = result
    isChecking.value = false
  }

  return { verdict, isChecking, isStale, check }
}
