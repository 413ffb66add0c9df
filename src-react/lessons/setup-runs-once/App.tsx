import { useRef, useState } from 'react'

export default function App() {
  console.log('The body runs')

  const [taps, setTaps] = useState(0)
  const [tempo, setTempo] = useState<number | null>(null)
  const lastTap = useRef<number | null>(null)

  function tap() {
    const now = performance.now()
    if (lastTap.current !== null) {
      setTempo(Math.round(60_000 / (now - lastTap.current)))
    }
    lastTap.current = now
    setTaps(taps + 1)
  }

  return (
    <>
      <h2>{tempo ? `${tempo} beats a minute` : 'No tempo yet'}</h2>
      <p className="muted">Taps: {taps}</p>
      <button onClick={tap}>Tap</button>
    </>
  )
}
