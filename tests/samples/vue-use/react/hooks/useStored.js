import { useCallback, useEffect, useMemo, useSyncExternalStore } from 'react'

function subscribe(notify) {
  window.addEventListener('storage', notify)
  return () => window.removeEventListener('storage', notify)
}

/** A value in storage, shared by every component and tab. Text is kept as it is, and the rest as JSON. */
export function useStored(key, initial, storage = localStorage) {
  const isText = typeof initial === 'string' || initial === null
  const write = (value) => (isText ? String(value) : JSON.stringify(value))
  const first = initial === null ? null : write(initial)
  const text =
    useSyncExternalStore(subscribe, () => storage.getItem(key)) ?? first
  const value = useMemo(
    () => (isText || text === null ? text : JSON.parse(text)),
    [isText, text],
  )

  useEffect(() => {
    if (first !== null && storage.getItem(key) === null)
      storage.setItem(key, first)
  }, [storage, key, first])

  const setValue = useCallback(
    (next) => {
      if (next === null || next === undefined) storage.removeItem(key)
      else storage.setItem(key, isText ? String(next) : JSON.stringify(next))
      // The browser tells only the other tabs.
      window.dispatchEvent(new StorageEvent('storage', { key }))
    },
    [storage, key, isText],
  )

  return [value, setValue]
}
