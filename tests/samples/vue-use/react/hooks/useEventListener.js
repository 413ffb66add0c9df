import { useEffect, useEffectEvent } from 'react'
import { useElement } from './useElement'

export function useEventListener(
  target,
  type,
  listener,
  { capture, passive } = {},
) {
  const element = useElement(target)
  const onEvent = useEffectEvent(listener)

  useEffect(() => {
    const listen = (event) => onEvent(event)
    element?.addEventListener(type, listen, { capture, passive })
    return () => element?.removeEventListener(type, listen, { capture })
  }, [element, type, capture, passive])
}
