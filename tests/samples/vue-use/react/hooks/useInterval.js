import { useCallback, useEffect, useEffectEvent, useState } from 'react'

export function useInterval(callback, ms = 1000, { immediate = true } = {}) {
  const [isActive, setIsActive] = useState(immediate)
  const onTick = useEffectEvent(callback)

  useEffect(() => {
    if (!isActive) return
    const timer = setInterval(() => onTick(), ms)
    return () => clearInterval(timer)
  }, [isActive, ms])

  const pause = useCallback(() => setIsActive(false), [])
  const resume = useCallback(() => setIsActive(true), [])

  return { isActive, pause, resume }
}
