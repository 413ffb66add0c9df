import { useState } from 'react'

function KeyEcho() {
  return <p>Heard:</p>
}

export default function App() {
  const [isListening, setIsListening] = useState(false)

  return (
    <>
      <label>
        <input
          type="checkbox"
          checked={isListening}
          onChange={(event) => setIsListening(event.target.checked)}
        />
        Listen
      </label>
      {isListening && <KeyEcho />}
    </>
  )
}
