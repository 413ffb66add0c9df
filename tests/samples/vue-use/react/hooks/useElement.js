import { useSyncExternalStore } from 'react'

// A ref announces nothing, but React reads it again after each render.
const subscribe = () => () => {}

/** The element that a ref holds, as a value that an effect can depend on. */
export function useElement(target) {
  return useSyncExternalStore(subscribe, () =>
    'addEventListener' in target ? target : target.current,
  )
}
