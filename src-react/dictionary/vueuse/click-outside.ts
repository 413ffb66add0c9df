import { useEffect, useEffectEvent, type RefObject } from 'react'

export function useClickOutside(
  ref: RefObject<Element | null>,
  onOutside: () => void,
) {
  const onPress = useEffectEvent((target: Node) => {
    if (ref.current && !ref.current.contains(target)) onOutside()
  })

  useEffect(() => {
    const listener = (event: Event) => onPress(event.target as Node)
    document.addEventListener('pointerdown', listener)
    return () => document.removeEventListener('pointerdown', listener)
  }, [])
}
