import { memo, useState } from 'react'
import {
  TOWNS,
  type Town,
} from '../../../../shared/lessons/rerenders/towns'

interface Props {
  towns: Town[]
  onPick: (name: string) => void
}

const TownList = memo(function TownList({ towns, onPick }: Props) {
  return (
    <div className="row">
      {towns.map(({ name }) => (
        <button key={name} onClick={() => onPick(name)}>
          {name}
        </button>
      ))}
    </div>
  )
})

export default function App() {
  const [note, setNote] = useState('')
  const [isCoastOnly, setIsCoastOnly] = useState(false)
  const [destination, setDestination] = useState('nowhere yet')
  const towns = TOWNS.filter((town) => town.isCoastal || !isCoastOnly)

  return (
    <>
      <label>
        Note{' '}
        <input
          value={note}
          onChange={(event) => setNote(event.target.value)}
        />
      </label>
      <p className="muted">Characters: {note.length}</p>
      <label>
        <input
          type="checkbox"
          checked={isCoastOnly}
          onChange={(event) => setIsCoastOnly(event.target.checked)}
        />
        Coast only
      </label>
      <TownList towns={towns} onPick={(name) => setDestination(name)} />
      <p>Going to: {destination}</p>
    </>
  )
}
