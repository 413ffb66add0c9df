import { useState, type SubmitEvent } from 'react'

interface Props {
  onAdd: (tag: string) => void
}

export default function TagForm({ onAdd }: Props) {
  const [text, setText] = useState('')

  function submit(event: SubmitEvent) {
    event.preventDefault()
    onAdd(text)
    setText('')
  }

  return (
    <form className="row" onSubmit={submit}>
      <label>
        Tag
        <input value={text} onChange={(e) => setText(e.target.value)} />
      </label>
      <button disabled={text === ''}>Add</button>
    </form>
  )
}
