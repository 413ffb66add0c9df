import { useState } from 'react'
import Speaker from './Speaker'

// With no directive, this is compiled only if the switch is on.
export default function Volume() {
  const [level, setLevel] = useState(1)

  return (
    <div className="row">
      <button onClick={() => setLevel(level + 1)}>Louder</button>
      Volume {level}
      <Speaker />
    </div>
  )
}
