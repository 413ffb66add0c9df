import { useState } from 'react'
import Playlist from './Playlist'
import Volume from './Volume'

export default function App() {
  'use memo'
  const [songs, setSongs] = useState(['Song 1'])
  const [status, setStatus] = useState('')
  const [isShuffled, setIsShuffled] = useState(false)

  function add() {
    const song = `Song ${songs.length + 1}`
    setSongs([...songs, song])
    setStatus(`Added ${song}`)
  }

  return (
    <>
      <div className="row">
        <label>
          <input
            type="checkbox"
            checked={isShuffled}
            onChange={(e) => setIsShuffled(e.target.checked)}
          />
          Shuffle
        </label>
        <button onClick={add}>Add song</button>
        <span className="muted">{status}</span>
      </div>
      <Playlist songs={songs} />
      <Volume />
    </>
  )
}
