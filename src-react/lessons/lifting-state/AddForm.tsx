import { useState, type SubmitEvent } from 'react'

interface Props {
  done: number
  total: number
  onAdd: (title: string) => void
}

export default function AddForm({ done, total, onAdd }: Props) {
  const [draft, setDraft] = useState('')

  function submit(event: SubmitEvent) {
    event.preventDefault()
    if (draft.trim()) onAdd(draft.trim())
    setDraft('')
  }

  return (
    <form className="row" onSubmit={submit}>
      <input
        value={draft}
        onChange={(event) => setDraft(event.target.value)}
        aria-label="New task"
        placeholder="New task"
      />
      <button>Add</button>
      <span className="badge">
        {done} of {total} done
      </span>
    </form>
  )
}
