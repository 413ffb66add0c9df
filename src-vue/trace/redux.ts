import type { Store, UnknownAction } from 'redux'
import type { Recorder } from '../../shared/trace/events'
import { reducerAction } from '../../shared/trace/store-probe'

export type CreateStore = (...args: unknown[]) => Store

/** For a Vue app that uses plain Redux in place of Pinia. */
export function probeCreateStore(create: CreateStore, record: Recorder): CreateStore {
  return (...args) => {
    const store = create(...args)

    function dispatch<Action extends UnknownAction>(action: Action): Action {
      const before: unknown = store.getState()
      const result = store.dispatch(action)
      const run = { before, after: store.getState(), via: undefined }
      record({ ...reducerAction('vue', action, run, {}), isRedux: true })
      return result
    }

    return { ...store, dispatch }
  }
}
