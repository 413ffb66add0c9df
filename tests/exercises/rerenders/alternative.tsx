import { useState } from 'react'
import { TOWNS } from '../../../shared/lessons/rerenders/towns'

function Note() {
  const [length, setLength] = useState(0)
  return (
    <div>
      <textarea aria-label="Note" onChange={(event) => setLength(event.target.value.length)} />
      Characters: {length}
    </div>
  )
}

function TownList({ coast, go }) {
  return TOWNS.filter((town) => !coast || town.isCoastal).map(({ name }) => (
    <button key={name} onClick={() => go(name)}>
      {name}
    </button>
  ))
}

export default function Trip() {
  const [coast, setCoast] = useState(false)
  const [town, setTown] = useState('')
  return (
    <div>
      <Note />
      <input type="checkbox" aria-label="Coast only" onChange={() => setCoast(!coast)} />
      <TownList coast={coast} go={(name) => setTown(name)} />
      <h2>Going to: {town}</h2>
    </div>
  )
}
