import { useEffect, useState } from 'react'

export default function CallClock() {
  const [seconds, setSeconds] = useState(0)

  useEffect(() => {
    console.log('connect')
    // Wrong: nothing stops this timer, so a second run adds another.
    setInterval(() => setSeconds((n) => n + 1), 1000)
  }, [])

  return <p className="card">On the line: {seconds} s</p>
}
