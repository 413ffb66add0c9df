import * as actions from './actions'
import mutations from './mutations'

export default {
  namespaced: true,
  state: () => ({ lines: [] }),
  getters: {
    total: ({ lines }, getters, rootState) =>
      lines.reduce((sum, line) => sum + line.count * 3, 0) - rootState.session.discount,
  },
  mutations,
  actions,
}
