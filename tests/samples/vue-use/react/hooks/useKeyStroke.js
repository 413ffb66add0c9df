import { useEventListener } from './useEventListener'

export function useKeyStroke(keys, onStroke, type = 'keydown') {
  useEventListener(window, type, (event) => {
    if ([keys].flat().includes(event.key)) onStroke(event)
  })
}
