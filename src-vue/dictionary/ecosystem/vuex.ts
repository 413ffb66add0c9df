interface State {
  items: string[]
}

// A module, for createStore({ modules: { cart } }).
export const cart = {
  state: (): State => ({ items: [] }),
  mutations: {
    added(state: State, item: string) {
      state.items.push(item)
    },
  },
}

// In a component: store.commit('added', 'tea')
