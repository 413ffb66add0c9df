import { useEffect, useState } from 'react'

export default function Puzzle() {
  const [seconds, setSeconds] = useState(0)

  // Wrong: a time limit must run on, but hiding the tab stops this.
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
      <p className="muted">Time left: {Math.max(60 - seconds, 0)} s</p>
    </section>
  )
}
