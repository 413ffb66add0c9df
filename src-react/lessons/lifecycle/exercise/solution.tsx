import { useEffect, useState } from 'react'

function KeyEcho() {
  const [heard, setHeard] = useState('')

  useEffect(() => {
    function hear(event: KeyboardEvent) {
      console.log(event.key)
      setHeard((keys) => keys + event.key)
    }

    window.addEventListener('keydown', hear)
    return () => window.removeEventListener('keydown', hear)
  }, [])

  return <p>Heard: {heard}</p>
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
