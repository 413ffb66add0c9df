import { useState } from 'react'

export function Name() {
  const [name, setName] = useState('')

  return (
    <>
      <input
        defaultValue={name}
        onBlur={(event) => setName(event.target.value.trim())}
      />
      <p>{name}</p>
    </>
  )
}
