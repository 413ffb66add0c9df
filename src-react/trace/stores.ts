import type { Middleware } from 'redux'
import type { Recorder } from '../../shared/trace/events'
import { reducerAction, type ReducerProbeOptions } from '../../shared/trace/store-probe'

/** Goes ahead of the thunk middleware, so that it sees thunks as well as actions. */
export function probeRedux(record: Recorder, options: ReducerProbeOptions = {}): Middleware {
  return (store) => {
    let runningThunks = 0
    return (next) => (action) => {
      if (typeof action === 'function') {
        runningThunks++
        try {
          return next(action)
        } finally {
          runningThunks--
        }
      }
      const before: unknown = store.getState()
      const result = next(action)
      const via = runningThunks > 0 ? 'a thunk' : undefined
      record(reducerAction('react', action, { before, after: store.getState(), via }, options))
      return result
    }
  }
}

/** Lets the link see each plain action first, and put another in its place. */
export function admitWith<Action>(admit: (action: Action) => Action): Middleware {
  return () => (next) => (action) =>
    next(typeof action === 'function' ? action : admit(action as Action))
}
