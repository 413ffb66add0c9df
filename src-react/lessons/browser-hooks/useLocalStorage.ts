import { useMemo, useSyncExternalStore } from 'react'

const listeners = new Set<() => void>()

function subscribe(onChange: () => void) {
  listeners.add(onChange)
  window.addEventListener('storage', onChange)
  return () => {
    listeners.delete(onChange)
    window.removeEventListener('storage', onChange)
  }
}

export function useLocalStorage<T>(key: string, initial: T) {
  const text = useSyncExternalStore(subscribe, () =>
    localStorage.getItem(key),
  )
  const value = useMemo<T>(
    () => (text === null ? initial : JSON.parse(text)),
    [text, initial],
  )

  function setValue(next: T) {
    localStorage.setItem(key, JSON.stringify(next))
    // The storage event reaches only other tabs.
    listeners.forEach((listener) => listener())
  }

  return [value, setValue] as const
}
