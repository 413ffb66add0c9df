import { useCallback, useEffect, useRef } from 'react'

export function useDebouncedCallback(callback, ms = 200) {
  const timer = useRef(undefined)
  const latest = useRef(callback)

  useEffect(() => {
    latest.current = callback
  })

  return useCallback(
    (...args) => {
      clearTimeout(timer.current)
      timer.current = window.setTimeout(() => latest.current(...args), ms)
    },
    [ms],
  )
}
