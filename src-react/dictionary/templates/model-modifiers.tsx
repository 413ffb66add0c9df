import { useState } from 'react'

export function Name() {
  const [name, setName] = useState('')
  const commit = (input: HTMLInputElement) =>
    setName(input.value.trim())

  return (
    <>
      <input
        defaultValue={name}
        onBlur={(event) => commit(event.currentTarget)}
        onKeyDown={(event) => {
          if (event.key === 'Enter') commit(event.currentTarget)
        }}
      />
      <p>{name}</p>
    </>
  )
}
