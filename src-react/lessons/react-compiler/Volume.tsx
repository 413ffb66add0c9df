import { useState } from 'react'
import Speaker from './Speaker'

// Left uncompiled, to compare.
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
