import { useEffect } from 'react'

export function useEventListener(target, type, listener, options) {
  // There are no dependencies, as each render has a new listener, and may have a new element.
  useEffect(() => {
    const source = 'addEventListener' in target ? target : target.current
    const listen = (event) => listener(event)
    source?.addEventListener(type, listen, options)
    return () => source?.removeEventListener(type, listen, options)
  })
}
