import { useSyncExternalStore } from 'react'

const wide = matchMedia('(min-width: 800px)')

function subscribe(notify: () => void) {
  wide.addEventListener('change', notify)
  return () => wide.removeEventListener('change', notify)
}

export function useIsWide() {
  return useSyncExternalStore(subscribe, () => wide.matches)
}
