import { Fragment, useState } from 'react'
import { playlist } from './playlist'

export default function Playlist() {
  const [songs, setSongs] = useState(playlist)
  const rows = []
  for (const { title, id, isAvailable } of songs) {
    if (!isAvailable) continue
    rows.push(
      <Fragment key={title}>
        <label htmlFor={`song-${id}`}>{`${rows.length + 1}. ${title}`}</label>
        <input id={`song-${id}`} type="checkbox" />
      </Fragment>,
    )
  }

  return (
    <div>
      <button onClick={() => setSongs([...songs].reverse())}>Reverse</button>
      {rows}
    </div>
  )
}
