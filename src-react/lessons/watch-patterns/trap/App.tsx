import { useEffect, useRef, useState } from 'react'
import Trend from '../Trend'

export default function App() {
  const [guests, setGuests] = useState(2)
  const [isDirty, setIsDirty] = useState(false)
  const isFirstRun = useRef(true)

  useEffect(() => {
    // Wrong: StrictMode's second run gets past this.
    if (isFirstRun.current) {
      isFirstRun.current = false
      return
    }
    setIsDirty(true)
  }, [guests])

  return (
    <>
      <div className="row">
        <button
          disabled={guests === 0}
          onClick={() => setGuests(guests - 1)}
        >
          Fewer
        </button>
        <button onClick={() => setGuests(guests + 1)}>More</button>
        Guests: {guests}
      </div>
      <Trend value={guests} />
      <p>{isDirty ? 'Unsaved changes' : 'All saved'}</p>
    </>
  )
}
