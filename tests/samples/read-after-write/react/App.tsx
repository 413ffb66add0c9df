import { useRef, useState } from 'react'

export default function App() {
  const [lap, setLap] = useState(0)
  const latestLap = useRef(lap)
  const [message, setMessage] = useState('')
  const [total, setTotal] = useState(0)

  function describe(currentLap = lap) {
    setMessage(`Lap ${currentLap}`)
  }

  function finishLap() {
    latestLap.current = lap + 1
    setLap(latestLap.current)
    describe(latestLap.current)
    setTimeout(() => setTotal((previous) => previous + 400), 50)
  }

  async function report() {
    await new Promise((done) => setTimeout(done, 50))
    setMessage(`Ran ${latestLap.current}`)
  }

  return (
    <>
      <button onClick={finishLap}>Lap</button>
      <button onClick={report}>Report</button>
      <p>
        {lap}: {message}, {total} m
      </p>
    </>
  )
}
