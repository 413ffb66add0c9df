import { useState } from 'react'
import { sendFeedback } from './feedback'
import SendButton from './SendButton'

export default function Feedback() {
  const [name, setName] = useState('')
  const [message, setMessage] = useState('')
  const [result, setResult] = useState('')

  const send = () =>
    sendFeedback(name, message).then(
      () => {
        setMessage('')
        setResult('Thank you!')
      },
      () => setResult('Could not send.'),
    )

  return (
    <form action={send}>
      <input aria-label="Name" value={name} onChange={(event) => setName(event.target.value)} />
      <input
        aria-label="Message"
        value={message}
        onChange={(event) => setMessage(event.target.value)}
      />
      <SendButton />
      {result}
    </form>
  )
}
