import { useState } from 'react'

export default function Notes() {
  const [text, setText] = useState('')

  return (
    <input
      value={text}
      onChange={(event) => setText(event.target.value)}
      aria-label="Note"
    />
  )
}
