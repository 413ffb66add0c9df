import { useState, type SubmitEvent } from 'react'

interface Props {
  onAdd: (title: string) => void
}

export default function TaskForm({ onAdd }: Props) {
  const [title, setTitle] = useState('')

  function submit(event: SubmitEvent) {
    event.preventDefault()
    if (title.trim()) onAdd(title.trim())
    setTitle('')
  }

  return (
    <form className="row" onSubmit={submit}>
      <input
        value={title}
        onChange={(event) => setTitle(event.target.value)}
        aria-label="New task"
        placeholder="New task"
      />
      <button>Add</button>
    </form>
  )
}
