import { create } from 'zustand'

export const useSharedStore = create(() => ({ count: 0 }))

export function increase() {
  useSharedStore.setState((state) => ({ count: state.count + 1 }))
}
