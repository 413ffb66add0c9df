import { useState } from 'react'
import FeedbackForm from './FeedbackForm'
import {
  statusOf,
  type Phase,
} from '../../../shared/lessons/declarative-ui/status'
import {
  NOT_SENT,
  sendFeedback,
} from '../../../shared/lessons/declarative-ui/send'

export default function Feedback() {
  const [phase, setPhase] = useState<Phase>('editing')
  const [text, setText] = useState('')
  const [error, setError] = useState<string | null>(null)
  const status = statusOf(phase, text, error)

  function edit(next: string) {
    setText(next)
    setError(null)
  }

  async function send() {
    setPhase('submitting')
    setError(null)
    try {
      await sendFeedback(text)
      setPhase('success')
    } catch {
      setPhase('editing')
      setError(NOT_SENT)
    }
  }

  return (
    <FeedbackForm
      status={status}
      text={text}
      error={error}
      onTextChange={edit}
      onSend={send}
    />
  )
}
