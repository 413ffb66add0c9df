import { useState } from 'react'

export default function App() {
  const [issued, setIssued] = useState(0)
  const [served, setServed] = useState(0)
  const waiting = Array.from({ length: issued - served }, (_, index) => served + index + 1)

  return (
    <>
      <h2>Serving: {served || 'nobody'}</h2>
      <p>Waiting: {waiting.join(', ') || 'nobody'}</p>
      <button onClick={() => setIssued(issued + 1)}>Take a ticket</button>
      <button onClick={() => setServed(Math.min(issued, served + 1))}>Serve next</button>
    </>
  )
}
