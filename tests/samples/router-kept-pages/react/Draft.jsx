import { useState } from 'react'

export default function Draft() {
  const [text, setText] = useState('')

  return (
    <input
      value={text}
      onChange={(event) => setText(event.target.value)}
      aria-label="Text"
    />
  )
}
