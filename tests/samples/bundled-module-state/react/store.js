import { create } from 'zustand'

export const useSharedStore = create(() => ({ count: 1 }))

const methods = {
  increase() {
    useSharedStore.setState((state) => ({ count: state.count + 1 }))
  },
}

const getters = { squared: () => useSharedStore.getState().count ** 2 }

export default { methods, getters }
