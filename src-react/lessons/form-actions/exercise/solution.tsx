import { useActionState } from 'react'
import SendButton from './SendButton'
import { sendFeedback } from '../../../../shared/lessons/form-actions/feedback'

const empty = { name: '', message: '', result: '' }

async function send(_previous: typeof empty, data: FormData) {
  const name = String(data.get('name'))
  const message = String(data.get('message'))
  try {
    await sendFeedback(name, message)
    return { name, message: '', result: 'Thank you' }
  } catch {
    return { name, message, result: 'Could not send' }
  }
}

export default function App() {
  const [state, action, isPending] = useActionState(send, empty)

  return (
    <form action={action}>
      <label>
        Name
        <input
          name="name"
          defaultValue={state.name}
          readOnly={isPending}
          required
        />
      </label>
      <label>
        Message
        <textarea
          name="message"
          defaultValue={state.message}
          readOnly={isPending}
          required
        />
      </label>
      <SendButton />
      <p role="status">{state.result}</p>
    </form>
  )
}
