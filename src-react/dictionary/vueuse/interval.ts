import { useEffect, useEffectEvent } from 'react'

export function useInterval(callback: () => void, ms: number) {
  const onTick = useEffectEvent(callback)

  useEffect(() => {
    const timer = setInterval(() => onTick(), ms)
    return () => clearInterval(timer)
  }, [ms])
}
