import { createPortal } from 'react-dom'

interface Props {
  onDismiss: () => void
}

export default function Toast({ onDismiss }: Props) {
  return createPortal(
    <div className="row toast" role="status">
      Ticket saved
      <button onClick={onDismiss}>Dismiss</button>
    </div>,
    document.body,
  )
}
