import { useEventListener } from './useEventListener'

export function useClickOutside(ref, onOutside) {
  const onClick = (event) => {
    if (ref.current && !event.composedPath().includes(ref.current))
      onOutside(event)
  }

  useEventListener(window, 'click', onClick, { capture: true })
}
