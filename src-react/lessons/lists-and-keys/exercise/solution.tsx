import { useState } from 'react'
import { playlist } from '../../../../shared/lessons/lists-and-keys/playlist'

export default function App() {
  const [songs, setSongs] = useState(playlist)
  const available = songs.filter((song) => song.isAvailable)

  return (
    <>
      <ul>
        {available.map((song, index) => (
          <li key={song.id} className="row">
            <label>
              <input type="checkbox" /> {index + 1}. {song.title}
            </label>
          </li>
        ))}
      </ul>
      <button onClick={() => setSongs(songs.toReversed())}>
        Reverse
      </button>
    </>
  )
}
