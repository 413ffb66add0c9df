import { useEffect, useState } from 'react'

export default function App() {
  const [note, setNote] = useState(
    () => localStorage.getItem('note') ?? 'Dear diary',
  )

  useEffect(() => {
    localStorage.setItem('note', note)
  }, [note])

  return (
    <input
      value={note}
      onChange={(event) => setNote(event.target.value)}
      aria-label="Note"
    />
  )
}
