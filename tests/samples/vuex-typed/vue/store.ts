import type { InjectionKey } from 'vue'
import { createStore, useStore as baseUseStore, type Store } from 'vuex'

export interface State {
  count: number
  notes: string[]
}

export const key: InjectionKey<Store<State>> = Symbol()

export const store = createStore<State>({
  state: { count: 0, notes: [] },
  getters: {
    double: (state) => state.count * 2,
    noteAt: (state) => (index: number) => state.notes[index],
  },
  mutations: {
    increment(state, step: number) {
      state.count += step
    },
    addNote(state, { text }: { text: string }) {
      state.notes.push(text)
    },
  },
  actions: {
    incrementIfOdd({ commit, state, getters }) {
      if (state.count % 2 === 1) commit('increment', getters.double)
    },
  },
})

export function useStore() {
  return baseUseStore(key)
}
