import { useState } from 'react'
import CallClock from './CallClock'

export default function App() {
  const [isCalling, setIsCalling] = useState(false)

  return (
    <>
      <button onClick={() => setIsCalling(!isCalling)}>
        {isCalling ? 'Hang up' : 'Call'}
      </button>
      {isCalling && <CallClock />}
    </>
  )
}
