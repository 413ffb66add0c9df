import { createPortal } from 'react-dom'

export function Toast() {
  return createPortal(<p role="status">Saved</p>, document.body)
}
