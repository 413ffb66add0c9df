import { useState } from 'react'
import { createId } from 'vue-react-tandem/tasks'
import { starters } from '../../../shared/capstone/markup/starters'
import TaskItem from '../callbacks/TaskItem'
import TaskForm from './TaskForm'

export default function App() {
  const [tasks, setTasks] = useState(starters)
  const left = tasks.filter((task) => !task.completed).length

  function add(title: string) {
    setTasks([...tasks, { id: createId(), title, completed: false }])
  }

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
      <TaskForm onAdd={add} />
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
