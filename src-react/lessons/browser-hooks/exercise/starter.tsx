import { useState } from 'react'

function useOnline() {
  return true
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars
function useKeyStroke(key: string, handler: () => void) {}

export default function App() {
  const isOnline = useOnline()
  const [message, setMessage] = useState(1)

  useKeyStroke('j', () => setMessage(message + 1))

  return (
    <>
      <p className="badge">{isOnline ? 'Online' : 'Offline'}</p>
      <h2>Message {message}</h2>
      <p className="muted">Press j for the next one.</p>
    </>
  )
}
