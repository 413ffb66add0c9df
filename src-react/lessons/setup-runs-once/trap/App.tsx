import { useState } from 'react'

export default function App() {
  const [taps, setTaps] = useState(0)
  const [tempo, setTempo] = useState<number | null>(null)
  // Wrong: every render starts this again from null.
  let lastTap: number | null = null

  function tap() {
    const now = performance.now()
    if (lastTap !== null) {
      setTempo(Math.round(60_000 / (now - lastTap)))
    }
    // eslint-disable-next-line react-hooks/immutability
    lastTap = now
    setTaps(taps + 1)
  }

  return (
    <>
      <h2>{tempo ? `${tempo} beats a minute` : 'No tempo yet'}</h2>
      <p className="muted">Taps: {taps}</p>
      {/* eslint-disable-next-line react-hooks/immutability */}
      <button onClick={tap}>Tap</button>
    </>
  )
}
