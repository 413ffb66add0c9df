import { useState } from 'react'
import Playlist from '../Playlist'
import Volume from '../Volume'

export default function App() {
  'use memo'
  const [songs] = useState(['Song 1'])
  const [status, setStatus] = useState('')
  const [isShuffled, setIsShuffled] = useState(false)

  function add() {
    const song = `Song ${songs.length + 1}`
    // Wrong: the array is the same one, so the cache is kept.
    songs.push(song)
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
