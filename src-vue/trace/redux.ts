import type { Recorder } from '../../shared/trace/events'
import { reducerAction } from '../../shared/trace/store-probe'

interface Store {
  getState(): unknown
  dispatch(action: unknown): unknown
}

export type CreateStore = (...args: unknown[]) => Store

/** For a Vue app that uses plain Redux in place of Pinia. */
export function probeCreateStore(create: CreateStore, record: Recorder): CreateStore {
  return (...args) => {
    const store = create(...args)

    function dispatch(action: unknown): unknown {
      const before = store.getState()
      const result = store.dispatch(action)
      const run = { before, after: store.getState(), via: undefined }
      record({ ...reducerAction('vue', action, run, {}), isRedux: true })
      return result
    }

    return { ...store, dispatch }
  }
}
