import {
  computed,
  onMounted,
  onScopeDispose,
  reactive,
  ref,
  shallowRef,
  watch,
  type ComputedRef,
  type Ref,
} from 'vue'
import type { Framework } from '../../../shared/helpers/framework'
import type { ApiSettings } from '../../../shared/lessons/checks'
import type { Example } from '../../../shared/sandbox/example'
import { habitOfError } from '../../../shared/sandbox/habits/errors'
import type { Hint } from '../../../shared/sandbox/habits/habit'
import type { Files, Problem } from '../../../shared/sandbox/program'
import type { DraftHandle } from '../work/drafts'
import { compile } from './compiler'
import { usePreview, type Preview } from './preview'

/** This long without a key counts as a pause in typing. */
const PAUSE_MS = 70

export interface SandboxOptions {
  framework: Framework
  /** The frame's title. */
  title: string
  draft: DraftHandle
  /** The draft's original, already compiled. Without one, the editor is open from the start. */
  example?: Example
  api?: ApiSettings
  /** While this is true, nothing runs. */
  isHeld?: Ref<boolean>
}

/** Code, and all that follows from it: the preview, the compiled output, problems and hints. */
export interface Sandbox extends SandboxOptions {
  api: ApiSettings
  preview: Preview
  isEditing: Ref<boolean>
  output: Ref<Files>
  problem: ComputedRef<Problem | undefined>
  hints: ComputedRef<Hint[]>
  restart(): Promise<void>
}

export function createApiSettings(): ApiSettings {
  return reactive({ delay: 600, mode: 'steady' })
}

export function useSandbox(options: SandboxOptions): Sandbox {
  const { framework, title, draft, example, isHeld, api = createApiSettings() } = options
  const preview = usePreview(framework, title, api)
  const isEditing = ref(!example || draft.isChanged)
  const output = shallowRef<Files>({})
  const compileProblem = shallowRef<Problem>()
  const foundHints = shallowRef<Hint[]>([])
  let latest = 0
  let timer: ReturnType<typeof setTimeout> | undefined

  async function restart(): Promise<void> {
    const turn = ++latest
    if (isHeld?.value) return
    if (example && !isEditing.value) return preview.run(example.program)

    preview.keepWarm()
    const { result, hints } = await compile(framework, draft.files)
    if (turn !== latest) return
    compileProblem.value = result.problem
    foundHints.value = hints
    if (result.problem) return
    output.value = result.output
    preview.run(result.program)
  }

  function restartSoon(): void {
    isEditing.value ||= draft.isChanged
    clearTimeout(timer)
    timer = setTimeout(restart, PAUSE_MS)
  }

  // A frame loads only once it is in the page.
  onMounted(restart)
  watch([() => draft.files, isEditing, () => isHeld?.value], restartSoon)
  onScopeDispose(() => {
    latest++
    clearTimeout(timer)
  })

  const problem = computed(() => compileProblem.value ?? preview.state.problem)
  const hints = computed((): Hint[] => {
    // The syntax tree knows the line, so an error's own hint is for when that finds nothing.
    if (framework !== 'react' || !isEditing.value || foundHints.value.length > 0)
      return foundHints.value
    const warnings = preview.state.logs
      .filter(({ level }) => level !== 'log')
      .map(({ text }) => ({ message: text }))
    const [hint] = [...(problem.value ? [problem.value] : warnings)].flatMap((error: Problem) => {
      const habit = habitOfError(error.message)
      return habit ? { ...habit, file: error.file, line: error.line } : []
    })
    return hint ? [hint] : []
  })

  return { ...options, api, preview, isEditing, output, problem, hints, restart }
}
