import * as v from 'valibot'
import { ref, shallowReactive } from 'vue'
import { listen } from '../../../shared/helpers/emitter'
import { discardOriginal, keepOriginal, newestOriginal } from '../../../shared/storage/originals'
import { storageProblem } from '../../../shared/storage/problem'

/** Unreadable drafts and progress are copied aside under this key. */
const WORK_KEY = 'tandem:v1:work'

export const savingProblem = ref<string | null>(null)
export const damagedOriginal = ref<string | null>(null)

function attempt(useStorage: () => void): boolean {
  try {
    useStorage()
    return true
  } catch (error) {
    savingProblem.value = storageProblem(error)
    return false
  }
}

export function discardDamaged(): void {
  attempt(() => {
    discardOriginal(localStorage, WORK_KEY, damagedOriginal.value ?? '')
    damagedOriginal.value = newestOriginal(localStorage, WORK_KEY)
  })
}

export interface StoredMap<T> {
  readonly values: ReadonlyMap<string, T>
  set(id: string, value: T): void
  /** For a value that is saved elsewhere: these two keep it in memory, and free its key. */
  hold(id: string, value: T): void
  unstore(id: string): void
  isStored(id: string): boolean
}

/**
 * A reactive map with one localStorage key for each entry, so tabs that work on different lessons
 * never write the same key. What cannot be saved stays in memory, where Export still finds it.
 */
export function storedMap<T>(prefix: string, schema: v.GenericSchema<unknown, T>): StoredMap<T> {
  const values = shallowReactive(new Map<string, T>())
  const unsaved = new Set<string>()
  const jsonSchema = v.pipe(v.string(), v.parseJson(), schema)

  /** Throws if the key holds damaged text that there is no room to copy. */
  function read(key: string): T | undefined {
    const text = localStorage.getItem(key)
    if (text === null) return undefined
    const result = v.safeParse(jsonSchema, text)
    if (result.success) return result.output
    damagedOriginal.value = text
    keepOriginal(localStorage, WORK_KEY, text)
    localStorage.removeItem(key)
    return undefined
  }

  function load(key: string): void {
    const id = key.startsWith(prefix) && key.slice(prefix.length)
    if (!id || unsaved.has(id)) return
    attempt(() => {
      const value = read(key)
      if (value !== undefined) values.set(id, value)
    })
  }

  function loadAll(): void {
    attempt(() => {
      damagedOriginal.value ??= newestOriginal(localStorage, WORK_KEY)
      Object.keys(localStorage).forEach(load)
    })
  }

  function save(id: string): void {
    read(prefix + id)
    localStorage.setItem(prefix + id, JSON.stringify(values.get(id)))
    unsaved.delete(id)
  }

  loadAll()
  listen<StorageEvent>(window, 'storage', ({ key }) => load(key ?? ''))
  // A page restored by Back has missed every storage event.
  listen<PageTransitionEvent>(window, 'pageshow', ({ persisted }) => persisted && loadAll())

  return {
    values,
    hold(id, value) {
      values.set(id, value)
      unsaved.delete(id)
    },
    unstore: (id) => void attempt(() => localStorage.removeItem(prefix + id)),
    isStored: (id) => localStorage.getItem(prefix + id) !== null,
    set(id, value) {
      values.set(id, value)
      const wasBehind = unsaved.size > 0
      if (attempt(() => unsaved.add(id).forEach(save)) && wasBehind) savingProblem.value = null
    },
  }
}
