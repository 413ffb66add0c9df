import type { PiniaPlugin } from 'pinia'

declare module 'pinia' {
  interface PiniaCustomProperties {
    $undo: () => void
  }
}

export const undo: PiniaPlugin = ({ store }) => {
  // The state is changed in place, so the past must be copies.
  const past: string[] = []
  store.$onAction(() => past.push(JSON.stringify(store.$state)))

  return {
    $undo() {
      const previous = past.pop()
      if (!previous) return
      // An object patch would merge nested objects, not replace them.
      store.$patch((state) =>
        Object.assign(state, JSON.parse(previous)),
      )
    },
  }
}
