import { create } from 'zustand'

export const useTallyStore = create(() => ({ page: 1 }))

function next() {
  useTallyStore.setState((state) => ({ page: state.page + 1 }))
}

export const useTally = () => {
  const page = useTallyStore((state) => state.page)

  return { page, next }
}
