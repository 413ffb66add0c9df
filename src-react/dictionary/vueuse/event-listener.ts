import { useEffect, useEffectEvent } from 'react'

export function useEscape(onClose: () => void) {
  const onKey = useEffectEvent((key: string) => {
    if (key === 'Escape') onClose()
  })

  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKey(event.key)
    window.addEventListener('keydown', listener)
    return () => window.removeEventListener('keydown', listener)
  }, [])
}
