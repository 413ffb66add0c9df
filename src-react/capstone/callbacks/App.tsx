import { useState } from 'react'
import { starters } from '../../../shared/capstone/markup/starters'
import TaskItem from './TaskItem'

export default function App() {
  const [tasks, setTasks] = useState(starters)
  const left = tasks.filter((task) => !task.completed).length

  function toggle(id: string) {
    setTasks(
      tasks.map((task) =>
        task.id === id ? { ...task, completed: !task.completed } : task,
      ),
    )
  }

  function remove(id: string) {
    setTasks(tasks.filter((task) => task.id !== id))
  }

  return (
    <>
      <h1>Tasks</h1>
      <ul>
        {tasks.map((task) => (
          <TaskItem
            key={task.id}
            task={task}
            onToggle={toggle}
            onRemove={remove}
          />
        ))}
      </ul>
      <p>{left} left</p>
    </>
  )
}
