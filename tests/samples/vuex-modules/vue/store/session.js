const defaults = () => ({ name: '', discount: 0 })

export default {
  namespaced: true,
  state: defaults(),
  getters: { name: (state) => state.name, isKnown: (state) => state.name !== '' },
  mutations: {
    SET_NAME(state, name) {
      state.name = name
      state.discount = 1
      localStorage.setItem('name', name)
    },
    RESET(state) {
      Object.assign(state, defaults())
    },
  },
  actions: {
    leave({ commit }) {
      commit('RESET')
      commit('basket/clear', null, { root: true })
    },
  },
}
