import { flushSync } from 'react-dom'
import { useEventListener } from './useEventListener'

export function useClickOutside(ref, onOutside, { ignore = [] } = {}) {
  function onClick(event) {
    const inside = [ref, ...ignore].flatMap((item) =>
      typeof item === 'string'
        ? [...document.querySelectorAll(item)]
        : (item.current ?? []),
    )
    if (
      !ref.current ||
      inside.some((element) => event.composedPath().includes(element))
    )
      return
    // The handler of what was clicked runs next, and must see this change.
    flushSync(() => onOutside(event))
  }

  useEventListener(window, 'click', onClick, { capture: true })
}
