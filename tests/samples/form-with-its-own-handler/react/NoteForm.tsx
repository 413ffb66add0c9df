import { useState, type SubmitEvent } from 'react'

interface Props {
  onAdded?: (note: string) => void
}

export default function NoteForm({ onAdded }: Props) {
  const [text, setText] = useState('Milk')

  function add(event: SubmitEvent) {
    event.preventDefault()
    if (!text) return
    onAdded?.(text)
    setText('')
  }

  return (
    <form onSubmit={add}>
      <input
        value={text}
        onChange={(event) => setText(event.target.value)}
        aria-label="Note"
      />
      <button>Add</button>
    </form>
  )
}
