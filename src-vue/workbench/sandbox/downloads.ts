import urlOfPack from 'virtual:frame-packs'
import { computed, shallowReactive } from 'vue'
import { messageOf } from '../../../shared/helpers/text'
import { PACKS } from '../../../shared/sandbox/libraries'
import { download } from '../../../shared/sandbox/tools/download'
import { isTool, TOOLS, wayToRetry } from '../../../shared/sandbox/tools/names'
import { isTypesPack } from '../../../shared/sandbox/typescript/packs'

export interface Loading {
  /** It follows "Loading": "the compiler", "Sass", "zustand". */
  what: string
  /** From 0 to 1. */
  fraction: number
}

const running = shallowReactive(
  new Map<string, { loaded: number; total: number; isDone?: boolean }>(),
)

const labelOf = (name: string): string =>
  isTool(name)
    ? TOOLS[name]
    : isTypesPack(name)
      ? 'the types'
      : (PACKS[name]?.libraries[0] ?? 'the sandbox')

/** The downloads that previews are waiting for, taken together and named after the largest. */
export const loading = computed((): Loading | undefined => {
  const all = [...running].sort(([, a], [, b]) => b.total - a.total)
  const [name] = all.find(([, { isDone }]) => !isDone) ?? []
  if (!name) return undefined
  const sum = (key: 'loaded' | 'total'): number =>
    all.reduce((bytes, [, progress]) => bytes + progress[key], 0)
  return { what: labelOf(name), fraction: sum('total') && sum('loaded') / sum('total') }
})

/** The one way in which a tool or a library arrives. Nothing remembers a failure, so a call can be tried again. */
export async function fetchPack(name: string, { isQuiet = false } = {}): Promise<Blob> {
  const report = (loaded: number, total: number): void => {
    // A server that compresses on the way counts fewer bytes than arrive.
    if (!isQuiet) running.set(name, { loaded: Math.min(loaded, total), total })
  }
  report(0, 0)
  try {
    return await download(urlOfPack(name), isTool(name) || isTypesPack(name), report)
  } catch (cause) {
    const message = `Could not load ${labelOf(name)} (${messageOf(cause)}). Check the connection, then ${wayToRetry(name)}.`
    throw new Error(message, { cause })
  } finally {
    // It stays in the sum until the others are done, or the fraction would jump back.
    if (running.has(name)) running.set(name, { ...running.get(name)!, isDone: true })
    if (!loading.value) running.clear()
  }
}

/** Remembers a promise by its key, unless it fails. */
export function once<K, T>(known: Map<K, Promise<T>>, key: K, start: () => Promise<T>): Promise<T> {
  if (!known.has(key)) {
    const promise = start()
    known.set(key, promise)
    promise.catch(() => known.get(key) === promise && known.delete(key))
  }
  return known.get(key)!
}
