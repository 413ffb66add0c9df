import { useSyncExternalStore } from 'react'
import { store, type State } from './store'

// `select` must not build a new object or array on each call.
export function useZoo<T>(select: (state: State) => T) {
  return useSyncExternalStore(store.subscribe, () =>
    select(store.getState()),
  )
}
