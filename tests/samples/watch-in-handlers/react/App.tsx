import { useState } from 'react'

export default function App() {
  const [genre, setGenre] = useState('Folk')
  const [track, setTrack] = useState(1)
  const [history, setHistory] = useState<string[]>([])

  function changeGenre(next: string) {
    if (next === genre) return
    const oldGenre = genre
    setGenre(next)
    setHistory([...history, `${oldGenre} to ${next}`])
    setTrack(1)
  }

  return (
    <>
      <button onClick={() => changeGenre('Folk')}>Folk</button>
      <button onClick={() => changeGenre('Jazz')}>Jazz</button>
      <button onClick={() => setTrack(track + 1)}>Skip</button>
      <p>
        Track {track} [{history.join()}]
      </p>
    </>
  )
}
