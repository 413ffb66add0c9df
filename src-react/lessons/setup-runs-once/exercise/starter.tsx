import { useState } from 'react'

function Message({ name }: { name: string }) {
  const [status, setStatus] = useState('draft')
  let timer: number | undefined

  function send() {
    setStatus('sending')
    // eslint-disable-next-line react-hooks/immutability
    timer = window.setTimeout(() => setStatus('sent'), 3000)
  }

  function undo() {
    clearTimeout(timer)
    setStatus('draft')
  }

  return (
    <section className="card">
      <p>
        Your {name}: {status}
      </p>
      {status === 'draft' && (
        // eslint-disable-next-line react-hooks/immutability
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
