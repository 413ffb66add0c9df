import { useRef, useState } from 'react'
import Board from './Board'

export default function App() {
  'use memo'
  const [note, setNote] = useState('')
  const [team, setTeam] = useState({ name: 'Otters', points: 0 })
  const best = useRef(0)
  best.current = Math.max(best.current, team.points)

  function score(change: number) {
    setTeam({ ...team, points: team.points + change })
  }

  return (
    <>
      <Board team={team} best={best.current} onScore={score} />
      <label>
        Note
        <input value={note} onChange={(e) => setNote(e.target.value)} />
      </label>
    </>
  )
}
