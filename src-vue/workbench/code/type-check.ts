import { onScopeDispose, ref, shallowRef, watch, type Ref } from 'vue'
import { messageOf } from '../../../shared/helpers/text'
import { sizeProblem } from '../../../shared/sandbox/limits'
import type { TypesMethods } from '../../../shared/sandbox/tools/types-worker'
import type { Source } from '../../../shared/sandbox/typescript/answers'
import { hasTypes } from '../../../shared/sandbox/typescript/packs'
import { toolWorker } from '../sandbox/compiler'
import { fetchPack, once } from '../sandbox/downloads'
import { oneAtATime } from '../sandbox/one-at-a-time'
import type { TypeCheck } from './diagnostics'

/** Long enough for the preview to come first. */
const PAUSE_MS = 150

const call = toolWorker<TypesMethods>('types-worker')
const arriving = new Map<string, Promise<void>>()

/** The worker says what it lacks, so one that has started afresh is filled again. */
async function loadTypes(source: Source): Promise<void> {
  const missing = await call('missingTypes', source)
  if (missing.length === 0) return
  const add = async (name: string): Promise<void> => {
    await call('addTypes', name, await fetchPack(name, { isQuiet: true }))
    arriving.delete(name)
  }
  await Promise.all(missing.map((name) => once(arriving, name, () => add(name))))
  return loadTypes(source)
}

type Question = 'suggestions' | 'importEdits' | 'describe' | 'signature'
type Details<Q extends Question> =
  Parameters<TypesMethods[Q]> extends [Source, ...infer Rest] ? Rest : never

/** Asks about the open file, given its text. While TypeScript loads, only suggestions wait for it. */
export type Ask = <Q extends Question>(
  question: Q,
  text: string,
  ...details: Details<Q>
) => Promise<ReturnType<TypesMethods[Q]> | undefined>

interface TypeChecking {
  check: Ref<TypeCheck | undefined>
  isLoading: Ref<boolean>
  /** Why there is no check. Nothing more is tried until `retry`. */
  failure: Ref<string | undefined>
  retry(): void
  ask: Ask
}

/** Checks the open file after each pause in typing, once `isAllowed` lets TypeScript load. */
export function useTypeCheck(getSource: () => Source, isAllowed: () => boolean): TypeChecking {
  const check = shallowRef<TypeCheck>()
  const isLoading = ref(false)
  const failure = ref<string>()
  const isReady = ref(false)
  let timer: ReturnType<typeof setTimeout> | undefined

  const refresh = oneAtATime(async () => {
    const { framework, files, file } = getSource()
    if (!isAllowed() || failure.value || !hasTypes(framework, file)) return
    if (sizeProblem(files)) return void (check.value = undefined)
    const source = { framework, files: { ...files }, file }
    isLoading.value = !isReady.value
    try {
      await loadTypes(source)
      isReady.value = true
      const problems = await call('problems', source)
      if (file === getSource().file) check.value = { text: files[file]!, problems }
    } catch (error) {
      isReady.value = false
      check.value = undefined
      failure.value = messageOf(error)
    }
    isLoading.value = false
  })

  watch(
    () => getSource().file,
    () => (check.value = undefined),
  )
  watch(
    [getSource, isAllowed, failure],
    () => {
      clearTimeout(timer)
      timer = setTimeout(refresh, PAUSE_MS)
    },
    { immediate: true },
  )
  onScopeDispose(() => clearTimeout(timer))

  const ask: Ask = async (question, text, ...details) => {
    if (!isReady.value && question !== 'suggestions') return undefined
    if (!isReady.value) await new Promise((resolve) => watch(isReady, resolve, { once: true }))
    const { framework, files, file } = getSource()
    const source = { framework, files: { ...files, [file]: text }, file }
    const args = [source, ...details] as unknown as Parameters<TypesMethods[typeof question]>
    // If the worker has gone, the next check says so.
    return call(question, ...args).catch(() => undefined)
  }

  return { check, isLoading, failure, retry: () => (failure.value = undefined), ask }
}
