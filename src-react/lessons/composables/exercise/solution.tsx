import { useEffect, useState } from 'react'

function useCooldown(seconds: number) {
  const [left, setLeft] = useState(0)

  useEffect(() => {
    if (left === 0) return
    const timer = setTimeout(() => setLeft(left - 1), 1000)
    return () => clearTimeout(timer)
  }, [left])

  return { left, start: () => setLeft(seconds) }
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
