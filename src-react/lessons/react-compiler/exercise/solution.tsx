import { useState } from 'react'
import Board from './Board'

export default function App() {
  'use memo'
  const [note, setNote] = useState('')
  const [team, setTeam] = useState({ name: 'Otters', points: 0 })
  const [best, setBest] = useState(0)

  function score(change: number) {
    const points = team.points + change
    setTeam({ ...team, points })
    setBest(Math.max(best, points))
  }

  return (
    <>
      <Board team={team} best={best} onScore={score} />
      <label>
        Note
        <input value={note} onChange={(e) => setNote(e.target.value)} />
      </label>
    </>
  )
}
