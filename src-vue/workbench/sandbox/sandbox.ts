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
import { REPLIES_FILE } from '../../../shared/sandbox/file-names'
import type { Hint } from '../../../shared/sandbox/habits/habit'
import type {
  CompileOptions,
  CompileResult,
  Files,
  Problem,
  Program,
  Skipped,
} from '../../../shared/sandbox/program'
import type { DraftHandle } from '../work/drafts'
import { compile, prepare, readable } from './compiler'
import { loading, type Loading } from './downloads'
import { useHints } from './hints'
import { oneAtATime } from './one-at-a-time'
import { usePreview, type Preview } from './preview'

/** What can wait for a pause in typing, the hints and the Compiled tab, waits this long. */
const PAUSE_MS = 250

export interface SandboxOptions {
  framework: Framework
  /** The frame's title. */
  title: string
  /** Shown beside the side's name. */
  tag?: string
  /** The file to start from, if not the usual one. */
  entry?: string
  draft: DraftHandle
  /** The draft's original, already compiled. Without one, the editor is open from the start. */
  example?: Example
  api?: ApiSettings
  /** While this is true, nothing runs. */
  isHeld?: Ref<boolean>
  /** The other side's files, whose `replies.json` serves here too unless this side has its own. */
  twinFiles?: () => Files
  /** It takes real projects: what is absent gets a stand-in, and many files get a tree. */
  takesProjects?: boolean
}

export interface FilesNotice {
  text: string
  /** Folded away under the text. */
  details?: string
  isError?: boolean
  /** The paths of the files that came in. */
  added?: string[]
}

/** Code, and all that follows from it: the preview, the compiled output, problems and hints. */
export interface Sandbox extends SandboxOptions {
  api: ApiSettings
  preview: Preview
  isEditing: Ref<boolean>
  /** The last code that compiled. */
  program: Ref<Program | undefined>
  output: Ref<Files>
  /** Whether React Compiler runs on every component. Turning it on opens the editor. */
  usesCompiler: Ref<boolean>
  skipped: Ref<Skipped[]>
  /** The packages and files that the code asks for, and runs without. */
  absent: Ref<string[]>
  /** What this preview is waiting for, if that is a download. */
  loading: ComputedRef<Loading | undefined>
  problem: ComputedRef<Problem | undefined>
  hints: ComputedRef<Hint[]>
  /** Why there are no hints, if they could not be loaded. `restart` tries again. */
  hintsProblem: Ref<string | undefined>
  /** How the last import or download went. */
  filesNotice: Ref<FilesNotice | undefined>
  /** Starts loading the compiler, for when an edit looks likely. */
  prepare(): void
  /** Compiles the code as it is now, and runs nothing. */
  compile(): Promise<CompileResult>
  restart(): Promise<void>
}

export function createApiSettings(): ApiSettings {
  return reactive({ delay: 600, mode: 'steady' })
}

export function useSandbox(options: SandboxOptions): Sandbox {
  const { framework, title, draft, example, isHeld, api = createApiSettings() } = options
  const preview = usePreview(framework, title, api)
  const isEditing = ref(!example || draft.isChanged)
  const usesCompiler = ref(false)
  const isCompiling = ref(false)
  const program = shallowRef(example?.program)
  const output = shallowRef<Files>({})
  const skipped = shallowRef<Skipped[]>(example?.skipped ?? [])
  const absent = shallowRef<string[]>([])
  const compileProblem = shallowRef<Problem>()
  const problem = computed(() => compileProblem.value ?? preview.state.problem)
  const { hints, hintsProblem, refreshHints } = useHints(
    () => framework === 'react' && isEditing.value,
    draft,
    problem,
    preview,
  )
  const fallbackReplies = computed(() => options.twinFiles?.()[REPLIES_FILE])
  let isDisposed = false
  let timer: ReturnType<typeof setTimeout> | undefined

  const settingsNow = (): CompileOptions => ({
    usesCompiler: usesCompiler.value,
    fallbackReplies: fallbackReplies.value,
    entry: options.entry,
    allowsAbsent: options.takesProjects,
  })

  async function showOutput(
    files: Files,
    compiled: Program,
    settings: CompileOptions,
  ): Promise<void> {
    // If the worker has gone, the next compile says so.
    const texts = await readable(framework, files, compiled.files, settings).catch(() => undefined)
    if (texts && program.value === compiled) output.value = texts
  }

  const restart = oneAtATime(async () => {
    clearTimeout(timer)
    if (isHeld?.value || isDisposed) return
    if (example && !isEditing.value) return preview.run(example.program)

    const { files } = draft
    const settings = settingsNow()
    isCompiling.value = true
    const compiling = compile(framework, files, settings)
    preview.keepWarm()
    const result = await compiling
    isCompiling.value = false
    if (isDisposed || files !== draft.files) return

    compileProblem.value = result.problem
    if (result.program) {
      program.value = result.program
      skipped.value = result.skipped
      absent.value = result.absent
      preview.run(result.program)
    }
    timer = setTimeout(() => {
      void refreshHints()
      if (result.program) void showOutput(files, result.program, settings)
    }, PAUSE_MS)
  })

  // A frame loads only once it is in the page.
  onMounted(restart)
  watch([() => draft.files, isEditing, () => isHeld?.value, usesCompiler, fallbackReplies], () => {
    const opensEditor = !isEditing.value && (draft.isChanged || usesCompiler.value)
    if (opensEditor) isEditing.value = true
    else void restart()
  })
  onScopeDispose(() => {
    isDisposed = true
    clearTimeout(timer)
  })

  return {
    ...options,
    api,
    preview,
    isEditing,
    program,
    output,
    usesCompiler,
    skipped,
    absent,
    loading: computed(() =>
      isCompiling.value || preview.state.isStarting ? loading.value : undefined,
    ),
    problem,
    hints,
    hintsProblem,
    filesNotice: ref(),
    prepare: () => prepare(framework, draft.files),
    compile: () => compile(framework, draft.files, settingsNow()),
    restart,
  }
}
