import { useEffect, useState } from 'react'

export default function CallClock() {
  const [seconds, setSeconds] = useState(0)

  useEffect(() => {
    console.log('connect')
    const timer = setInterval(() => setSeconds((n) => n + 1), 1000)

    return () => {
      console.log('disconnect')
      clearInterval(timer)
    }
  }, [])

  return <p className="card">On the line: {seconds} s</p>
}
