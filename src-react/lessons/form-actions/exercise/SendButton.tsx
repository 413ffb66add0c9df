import { useFormStatus } from 'react-dom'

export default function SendButton() {
  const { pending } = useFormStatus()

  return (
    <button disabled={pending}>{pending ? 'Sending…' : 'Send'}</button>
  )
}
