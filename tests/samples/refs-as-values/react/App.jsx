import { useState } from 'react'

const filters = { open: (list) => list.filter((task) => !task.isDone) }

export default function App() {
  const [tasks, setTasks] = useState([
    { id: 1, isDone: true },
    { id: 2, isDone: false },
  ])
  const [showsAll, setShowsAll] = useState(true)
  const open = filters.open(tasks)
  const shown = showsAll ? tasks : open

  function finish(id) {
    setTasks(
      tasks.map((task) => (task.id === id ? { ...task, isDone: true } : task)),
    )
  }

  return (
    <>
      <button onClick={() => setShowsAll(false)}>Open only</button>
      {shown.map((task) => (
        <button key={task.id} onClick={() => finish(task.id)}>
          Task {task.id}
        </button>
      ))}
    </>
  )
}
