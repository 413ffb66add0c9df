import { useState } from 'react'

export function Name() {
  const [name, setName] = useState('')

  return (
    <input
      value={name}
      onChange={(event) => setName(event.target.value)}
    />
  )
}
