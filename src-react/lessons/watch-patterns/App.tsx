import { useState } from 'react'
import Trend from './Trend'

export default function App() {
  const [guests, setGuests] = useState(2)
  const [isDirty, setIsDirty] = useState(false)

  function change(next: number) {
    console.log(`From ${guests} to ${next}`)
    setGuests(next)
    setIsDirty(true)
  }

  return (
    <>
      <div className="row">
        <button
          disabled={guests === 0}
          onClick={() => change(guests - 1)}
        >
          Fewer
        </button>
        <button onClick={() => change(guests + 1)}>More</button>
        Guests: {guests}
      </div>
      <Trend value={guests} />
      <p>{isDirty ? 'Unsaved changes' : 'All saved'}</p>
    </>
  )
}
