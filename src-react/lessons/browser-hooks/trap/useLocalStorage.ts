import { useSyncExternalStore } from 'react'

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
  const value = useSyncExternalStore<T>(subscribe, () => {
    const text = localStorage.getItem(key)
    // Wrong: each call parses a new array.
    return text === null ? initial : JSON.parse(text)
  })

  function setValue(next: T) {
    localStorage.setItem(key, JSON.stringify(next))
    // The storage event reaches only other tabs.
    listeners.forEach((listener) => listener())
  }

  return [value, setValue] as const
}
