import { useRef, useState } from 'react'
import Board from './Board'

export default function App() {
  'use memo'
  const [note, setNote] = useState('')
  const [team, setTeam] = useState({ name: 'Otters', points: 0 })
  const best = useRef(0)
  // eslint-disable-next-line react-hooks/refs
  best.current = Math.max(best.current, team.points)

  function score(change: number) {
    // eslint-disable-next-line react-hooks/immutability
    team.points += change
    setTeam({ ...team })
  }

  return (
    <>
      {/* eslint-disable-next-line react-hooks/refs */}
      <Board team={team} best={best.current} onScore={score} />
      <label>
        Note
        <input value={note} onChange={(e) => setNote(e.target.value)} />
      </label>
    </>
  )
}
