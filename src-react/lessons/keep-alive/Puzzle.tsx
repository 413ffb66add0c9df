import { useEffect, useState } from 'react'

export default function Puzzle() {
  const [seconds, setSeconds] = useState(0)

  useEffect(() => {
    const timer = setInterval(() => setSeconds((n) => n + 1), 1000)
    return () => clearInterval(timer)
  }, [])

  return (
    <section className="card">
      <h2>Rearrange LISTEN</h2>
      <label>
        Answer <input />
      </label>
      <p className="muted">Time: {seconds} s</p>
    </section>
  )
}
