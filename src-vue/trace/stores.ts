import type { PiniaPlugin } from 'pinia'
import { toRaw } from 'vue'
import { isRecord } from '../../shared/json/record'
import { describeArguments } from '../../shared/trace/describe'
import { describeChanges } from '../../shared/trace/diff'
import type { Recorder, StoreAction } from '../../shared/trace/events'
import { peek, storedEntries } from '../../shared/trace/peek'
import { reducerAction, type ReducerProbeOptions } from '../../shared/trace/store-probe'

/** For a store that keeps a `state`, and replaces it in a `dispatch` action. */
export function probeReducerStore(record: Recorder, options: ReducerProbeOptions): PiniaPlugin {
  return ({ store }) => {
    const read = (): unknown => (store.$state as { state: unknown }).state
    let caller: string | undefined

    store.$onAction(({ name, args, after }) => {
      if (name !== 'dispatch') {
        // `after` waits for an async action's promise, and others may dispatch before then.
        const call = (caller = `${name}()`)
        const forget = (): void => void (caller === call && (caller = undefined))
        queueMicrotask(forget)
        after(forget)
        return
      }
      const [before, via] = [read(), caller]
      after(() => record(reducerAction('vue', args[0], { before, after: read(), via }, options)))
    })
  }
}

/** A copy of mutable state that shares each unchanged part with an earlier copy. */
function snapshot(state: unknown, earlier?: unknown, depth = 0): unknown {
  const value = toRaw(peek(state))
  if (depth > 6 || typeof value !== 'object' || value === null) return value
  if (value instanceof Date) return new Date(value)
  if (value instanceof Set) return new Set(snapshot([...value], undefined, depth) as unknown[])
  if (value instanceof Map)
    return new Map([...value].map(([key, item]) => [key, snapshot(item, undefined, depth + 1)]))

  const old = (isRecord(earlier) || Array.isArray(earlier) ? earlier : {}) as Record<
    string,
    unknown
  >
  // Items are matched by id, because removing one moves all that follow it.
  const oldById = new Map(Object.values(old).map((item) => [isRecord(item) ? item.id : NaN, item]))
  const entries = storedEntries(value).map(([key, item]) => {
    const hasId = Array.isArray(value) && isRecord(item) && 'id' in item
    return [key, snapshot(item, hasId ? oldById.get(item.id) : old[key], depth + 1)] as const
  })
  const isSame = old === earlier && Object.keys(old).length === entries.length
  if (isSame && entries.every(([key, item]) => Object.is(item, old[key]))) return earlier
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries)
}

/** For an ordinary store, whose actions mutate its state. */
export function probeStore(record: Recorder): PiniaPlugin {
  return ({ store }) => {
    store.$onAction(({ name, args, after, onError }) => {
      let seen = snapshot(store.$state)
      const action: StoreAction = {
        kind: 'action',
        framework: 'vue',
        name,
        args: describeArguments(args),
        changes: [],
      }
      record(action)

      function reportChanges(): void {
        const before = seen
        seen = snapshot(store.$state, before)
        record({ ...action, isOutcome: true, changes: describeChanges(before, seen) })
      }

      let isFinished = false
      function finish(): void {
        isFinished = true
        reportChanges()
      }
      after(finish)
      onError(finish)
      // What an async action did before its first `await`.
      queueMicrotask(() => isFinished || reportChanges())
    })
  }
}
