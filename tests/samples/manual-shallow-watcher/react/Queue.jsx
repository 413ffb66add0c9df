import { useState } from 'react'

export default function Queue({ songs }) {
  const [reloads, setReloads] = useState(0)
  // TODO: Vue runs this watcher only when `songs` is replaced, but in React a change inside it is a new value too: watch an id or a field instead.
  const [previousSongs, setPreviousSongs] = useState(songs)

  if (songs !== previousSongs) {
    setPreviousSongs(songs)
    setReloads(reloads + 1)
  }

  return <p>{reloads} reloads</p>
}
