import { useState } from 'react'
import Queue from './Queue'

export default function App() {
  const [songs, setSongs] = useState([{ id: 1, plays: 0 }])

  return (
    <>
      <Queue songs={songs} />
      <button
        onClick={() =>
          setSongs(
            songs.map((item, i) =>
              i === 0 ? { ...item, plays: item.plays + 1 } : item,
            ),
          )
        }
      >
        Play
      </button>
      <button onClick={() => setSongs([])}>Clear</button>
    </>
  )
}
