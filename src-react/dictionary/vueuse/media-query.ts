import { useSyncExternalStore } from 'react'

const WIDE = '(min-width: 800px)'

function subscribe(notify: () => void) {
  const query = matchMedia(WIDE)
  query.addEventListener('change', notify)
  return () => query.removeEventListener('change', notify)
}

export function useIsWide() {
  return useSyncExternalStore(
    subscribe,
    () => matchMedia(WIDE).matches,
    () => false,
  )
}
