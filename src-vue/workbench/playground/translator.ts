import { computed, reactive, ref, shallowRef } from 'vue'
import type { LineLink } from '../../../shared/code/line-links'
import type { PerFramework } from '../../../shared/helpers/framework'
import { messageOf } from '../../../shared/helpers/text'
import { isSameFiles } from '../../../shared/sandbox/drafts'
import { sizeProblem } from '../../../shared/sandbox/limits'
import { describeProblem, type Files } from '../../../shared/sandbox/program'
import { languageOf } from '../../../shared/sandbox/project/language'
import { isSetting } from '../../../shared/sandbox/project/tool-files'
import type { TranslatorMethods } from '../../sandbox/translator-worker'
import type { Note, SampleApp } from '../../translate'
import { intactLinks } from '../lessons/example'
import { toolWorker } from '../sandbox/compiler'
import type { DraftHandle } from '../work/drafts'
import { BLANK, BLANK_PORT } from './blank'

const callTranslator = toolWorker<TranslatorMethods>('translator-worker')

export interface Translator {
  readonly isBusy: boolean
  /** From 0 to 1, while files are being translated. */
  readonly progress: number | undefined
  readonly problem: string | undefined
  /** The component that was given an App with sample values, if one was. */
  readonly wrapped: string | undefined
  /** Those of the last translation, while its Vue code is unchanged. */
  readonly notes: Note[] | undefined
  readonly links: LineLink[]
  /** Each of these resolves with whether it went through. */
  translate(): Promise<boolean>
  /** Sets the React side up for a port by hand. */
  startPort(): Promise<boolean>
  /** Gives a component that cannot start by itself an App that shows it. */
  makeRunnable(): Promise<boolean>
}

export function useTranslator(drafts: PerFramework<DraftHandle>): Translator {
  const isBusy = ref(false)
  const progress = ref<number>()
  const problem = ref<string>()
  const last = shallowRef<{ files: PerFramework<Files>; notes: Note[]; links: LineLink[] }>()
  const made = shallowRef<SampleApp>()
  const sample = computed(() =>
    made.value && made.value.root in drafts.vue.files ? made.value : undefined,
  )

  async function wrapComponent(): Promise<void> {
    const entries = Object.entries(drafts.vue.files)
    const hasOthers = entries.some(([path]) => path.endsWith('.vue') && path !== 'App.vue')
    // The blank App is ours, and would stand in front of what was brought in.
    const files = Object.fromEntries(
      entries.filter(([, text]) => !hasOthers || text !== BLANK.vue['App.vue']),
    )
    const apps = await callTranslator('sampleApp', files)
    if (!apps) return
    drafts.vue.replace({ ...files, ...apps.vue })
    made.value = apps
  }

  function putReact(files: Files): void {
    const tooLarge = sizeProblem(files)
    if (tooLarge) throw new Error(tooLarge)
    drafts.react.replace(files)
  }

  async function translate(): Promise<void> {
    const vue = { ...drafts.vue.files }
    const { files, notes, links } = await callTranslator(
      'translate',
      vue,
      languageOf(vue),
      (done, total) => (progress.value = done / total),
    )
    if (Object.keys(files).length === 0) throw new Error(notes.map(describeProblem).join('\n'))
    putReact(files)
    last.value = {
      files: { vue, react: files },
      notes,
      links: links.map(({ from, to }) => ({
        vue: { file: from.file, lines: [from.line] },
        react: to,
      })),
    }
  }

  function startPort(): void {
    const { react, starter } = sample.value ?? { react: BLANK_PORT, starter: {} }
    // What is neither a component nor Vue's own serves both sides.
    const common = Object.entries(drafts.vue.files).filter(
      ([path, text]) =>
        !/\.(vue|html)$/.test(path) &&
        (!isSetting(path) || path.startsWith('.env')) &&
        !/from\s*['"](vue|pinia|@vue|.*\.vue['"])/.test(text),
    )
    putReact({ ...starter, ...react, ...Object.fromEntries(common) })
    last.value = undefined
  }

  async function run(then?: () => unknown): Promise<boolean> {
    isBusy.value = true
    problem.value = undefined
    try {
      await wrapComponent()
      await then?.()
    } catch (error) {
      problem.value = messageOf(error)
    }
    isBusy.value = false
    progress.value = undefined
    return problem.value === undefined
  }

  // Each waits its turn, because bringing files in starts one that the user has not asked for.
  let queue = Promise.resolve(true)
  const attempt = (then?: () => unknown) => (): Promise<boolean> =>
    (queue = queue.then(() => run(then)))

  const now = (): PerFramework<Files> => ({ vue: drafts.vue.files, react: drafts.react.files })
  return reactive({
    isBusy,
    progress,
    problem,
    wrapped: computed(() => sample.value?.root),
    notes: computed(() =>
      last.value && isSameFiles(last.value.files.vue, now().vue) ? last.value.notes : undefined,
    ),
    links: computed(() =>
      last.value ? intactLinks(last.value.links, last.value.files, now()) : [],
    ),
    translate: attempt(translate),
    startPort: attempt(startPort),
    makeRunnable: attempt(),
  })
}
