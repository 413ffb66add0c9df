import { useState, type SubmitEvent } from 'react'
import type { Task } from 'vue-react-tandem/tasks'

interface Props {
  task: Task
  onToggle: (id: string) => void
  onRename: (id: string, title: string) => void
  onRemove: (id: string) => void
}

export default function TaskItem({
  task,
  onToggle,
  onRename,
  onRemove,
}: Props) {
  const [draft, setDraft] = useState<string | null>(null)

  function save(event: SubmitEvent) {
    event.preventDefault()
    const title = draft?.trim()
    if (title) onRename(task.id, title)
    setDraft(null)
  }

  if (draft !== null) {
    return (
      <li className="row">
        <form onSubmit={save}>
          <input
            autoFocus
            value={draft}
            onChange={(event) => setDraft(event.target.value)}
            onKeyDown={(event) => {
              if (event.key === 'Escape') setDraft(null)
            }}
            aria-label="Title"
          />
        </form>
      </li>
    )
  }

  return (
    <li className="row">
      <label className={task.completed ? 'done' : undefined}>
        <input
          type="checkbox"
          checked={task.completed}
          onChange={() => onToggle(task.id)}
        />
        {task.title}
      </label>
      <button
        aria-label={`Edit ${task.title}`}
        onClick={() => setDraft(task.title)}
      >
        Edit
      </button>
      <button
        aria-label={`Delete ${task.title}`}
        onClick={() => onRemove(task.id)}
      >
        Delete
      </button>
    </li>
  )
}
