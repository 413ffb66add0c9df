import type { SubmitEvent } from 'react'
import type { Status } from '../../../shared/lessons/declarative-ui/status'

interface Props {
  status: Status
  text: string
  error: string | null
  onTextChange?: (text: string) => void
  onSend?: () => void
}

export default function FeedbackForm({
  status,
  text,
  error,
  onTextChange,
  onSend,
}: Props) {
  function submit(event: SubmitEvent) {
    event.preventDefault()
    onSend?.()
  }

  if (status === 'success') return <p role="status">Thank you!</p>

  return (
    <form className="feedback" onSubmit={submit}>
      <input
        value={text}
        onChange={(event) => onTextChange?.(event.target.value)}
        aria-label="Feedback"
        placeholder="Feedback"
        disabled={status === 'submitting'}
      />
      <button disabled={status === 'empty' || status === 'submitting'}>
        {status === 'submitting' ? 'Sending…' : 'Send'}
      </button>
      {status === 'error' && <p role="alert">{error}</p>}
    </form>
  )
}
