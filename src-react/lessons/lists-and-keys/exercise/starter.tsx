import { useState } from 'react'
import { playlist } from '../../../../shared/lessons/lists-and-keys/playlist'

export default function App() {
  const [songs, setSongs] = useState(playlist)

  return (
    <>
      <ul>{/* The songs go here. */}</ul>
      <button onClick={() => setSongs(songs.toReversed())}>
        Reverse
      </button>
    </>
  )
}
