import { useSyncExternalStore } from 'react'
import { createPortal } from 'react-dom'

const subscribeToNothing = () => () => {}

export default function Title() {
  const titleBar = useSyncExternalStore(subscribeToNothing, () =>
    document.querySelector('#title-bar'),
  )

  return titleBar && createPortal(<button>Help</button>, titleBar)
}
