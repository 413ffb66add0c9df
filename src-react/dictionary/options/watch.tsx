import { useState } from 'react'
import { save } from '../parts/api'

export function Draft() {
  const [text, setText] = useState('')

  function change(next: string) {
    setText(next)
    save(next)
  }

  return (
    <input
      value={text}
      onChange={(event) => change(event.target.value)}
    />
  )
}
