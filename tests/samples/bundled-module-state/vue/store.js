import { readonly, reactive } from 'vue'

const state = reactive({ count: 1 })

const methods = {
  increase() {
    state.count++
  },
}

const getters = {
  squared: () => state.count ** 2,
}

export default { state: readonly(state), methods, getters }
