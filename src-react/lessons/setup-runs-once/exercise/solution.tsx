import { useRef, useState } from 'react'

function Message({ name }: { name: string }) {
  const [status, setStatus] = useState('draft')
  const timer = useRef<number>(undefined)

  function send() {
    setStatus('sending')
    timer.current = window.setTimeout(() => setStatus('sent'), 3000)
  }

  function undo() {
    clearTimeout(timer.current)
    setStatus('draft')
  }

  return (
    <section className="card">
      <p>
        Your {name}: {status}
      </p>
      {status === 'draft' && (
        <button onClick={send}>Send {name}</button>
      )}
      {status === 'sending' && (
        <button onClick={undo}>Undo {name}</button>
      )}
    </section>
  )
}

export default function App() {
  return (
    <>
      <Message name="invoice" />
      <Message name="reminder" />
    </>
  )
}
