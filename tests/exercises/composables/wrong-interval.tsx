import { useState } from 'react'

function useCooldown(seconds: number) {
  const [left, setLeft] = useState(0)

  function start() {
    setLeft(seconds)
    setInterval(() => setLeft((n) => Math.max(0, n - 1)), 1000)
  }

  return { left, start }
}

export default function App() {
  const email = useCooldown(2)
  const text = useCooldown(3)

  return (
    <>
      <div className="row">
        <button disabled={email.left > 0} onClick={email.start}>
          Send email
        </button>
        <p>Email wait: {email.left}</p>
      </div>
      <div className="row">
        <button disabled={text.left > 0} onClick={text.start}>
          Send text
        </button>
        <p>Text wait: {text.left}</p>
      </div>
    </>
  )
}
