import { useEffect, useState } from 'react'

function useSeconds(isRunning) {
  const [seconds, setSeconds] = useState(0)
  useEffect(() => {
    if (!isRunning) return
    const timer = setInterval(() => setSeconds((n) => n + 1), 1000)
    return () => clearInterval(timer)
  }, [isRunning])
  return seconds
}

export default function Tabs() {
  const [isWatching, setIsWatching] = useState(false)
  const percent = Math.min(useSeconds(true) * 5, 100)
  const slide = useSeconds(isWatching) + 1

  return (
    <div>
      <button onClick={() => setIsWatching(false)}>Download</button>
      <button onClick={() => setIsWatching(true)}>Slides</button>
      <h2>{isWatching ? `Slide ${slide}` : `Downloaded: ${percent}%`}</h2>
    </div>
  )
}
