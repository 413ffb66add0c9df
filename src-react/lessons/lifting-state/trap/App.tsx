import { useState, type SubmitEvent } from 'react'
import {
  createTask,
  firstTasks,
} from '../../../../shared/lessons/lifting-state/tasks'

// Wrong: both components can read this, but neither is subscribed.
const tasks = firstTasks()

function AddForm() {
  const [draft, setDraft] = useState('')

  function submit(event: SubmitEvent) {
    event.preventDefault()
    if (draft.trim()) tasks.push(createTask(draft.trim()))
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
      <span className="badge">{tasks.length} tasks</span>
    </form>
  )
}

function TaskList() {
  return (
    <ul>
      {tasks.map((task) => (
        <li key={task.id}>{task.title}</li>
      ))}
    </ul>
  )
}

export default function App() {
  return (
    <>
      <AddForm />
      <TaskList />
    </>
  )
}
