import { computed, onScopeDispose, shallowRef } from 'vue'
import { store, type State } from './store'

export function useZoo<T>(select: (state: State) => T) {
  // Redux replaces its state, so there is no need to look inside.
  const state = shallowRef(store.getState())
  const unsubscribe = store.subscribe(() => {
    state.value = store.getState()
  })
  onScopeDispose(unsubscribe)

  return computed(() => select(state.value))
}
