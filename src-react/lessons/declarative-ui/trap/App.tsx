import { useState, type SubmitEvent } from 'react'
import {
  NOT_SENT,
  sendFeedback,
} from '../../../../shared/lessons/declarative-ui/send'

export default function App() {
  const [text, setText] = useState('')
  const [error, setError] = useState<string | null>(null)
  const [isEmpty, setIsEmpty] = useState(true)
  const [isTyping, setIsTyping] = useState(false)
  const [isSubmitting, setIsSubmitting] = useState(false)
  const [isSuccess, setIsSuccess] = useState(false)
  const [isError, setIsError] = useState(false)

  function edit(next: string) {
    setText(next)
    // Wrong: these flags copy the text, and it is still the old one.
    setIsEmpty(text === '')
    setIsTyping(text !== '')
    setIsError(false)
  }

  async function send(event: SubmitEvent) {
    event.preventDefault()
    setIsTyping(false)
    setIsError(false)
    setIsSubmitting(true)
    try {
      await sendFeedback(text)
      setIsSuccess(true)
    } catch {
      setError(NOT_SENT)
      setIsError(true)
    }
    setIsSubmitting(false)
  }

  if (isSuccess) return <p role="status">Thank you!</p>

  return (
    <form className="row" onSubmit={send}>
      <input
        value={text}
        onChange={(event) => edit(event.target.value)}
        aria-label="Feedback"
        placeholder="Feedback"
        disabled={isSubmitting}
      />
      <button disabled={isEmpty || isSubmitting}>
        {isSubmitting ? 'Sending…' : 'Send'}
      </button>
      {isTyping && <p className="muted">Typing…</p>}
      {isError && <p role="alert">{error}</p>}
    </form>
  )
}
