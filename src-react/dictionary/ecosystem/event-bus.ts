import { create } from 'zustand'

// Unlike an event, the text is still there for
// a component that mounts later.
const useNoticeStore = create(() => ({ text: '' }))

export function notify(text: string) {
  useNoticeStore.setState({ text })
}

export function useNotice() {
  return useNoticeStore((state) => state.text)
}
