import type * as Toolkit from '@reduxjs/toolkit'
import type { Exports } from '../../shared/sandbox/frame/libraries'
import type { Recorder } from '../../shared/trace/events'
import { probeRedux } from '../trace/stores'

/** For Redux or Redux Toolkit: its ways to make a store, each with the probe attached. */
export function probeStores(exports: Exports, record: Recorder): Exports {
  const redux = exports as typeof Toolkit
  // Innermost, so that it sees what a thunk or a middleware dispatches too.
  const probe = redux.applyMiddleware(probeRedux(record))

  const configureStore = (options: Toolkit.ConfigureStoreOptions): Toolkit.Store =>
    redux.configureStore({
      ...options,
      enhancers: (getDefaults) => (options.enhancers?.(getDefaults) ?? getDefaults()).concat(probe),
    })

  function createStore(reducer: Toolkit.Reducer, ...rest: unknown[]): Toolkit.Store {
    const enhancer = rest.find((arg) => typeof arg === 'function') as
      Toolkit.StoreEnhancer | undefined
    const state = rest[0] === enhancer ? undefined : rest[0]
    return redux.legacy_createStore(
      reducer,
      state,
      enhancer ? (redux.compose(enhancer, probe) as Toolkit.StoreEnhancer) : probe,
    )
  }

  return {
    createStore,
    legacy_createStore: createStore,
    ...('configureStore' in exports && { configureStore }),
  }
}
