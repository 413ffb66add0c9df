import { useState } from 'react'

export default function App() {
  const [trains, setTrains] = useState<{ to: string }[]>([])

  function getNextStop() {
    return trains[0].to.toUpperCase()
  }

  return (
    <>
      <button onClick={() => setTrains([...trains, { to: 'Leeds' }])}>
        Announce
      </button>
      {trains.length > 0 && <p>Next: {getNextStop()}</p>}
    </>
  )
}
