import { useState } from 'react'
import { createId } from 'vue-react-tandem/tasks'
import { starters } from '../../../shared/capstone/markup/starters'
import TaskForm from '../form/TaskForm'
import TaskItem from './TaskItem'

export default function App() {
  const [tasks, setTasks] = useState(starters)
  const left = tasks.filter((task) => !task.completed).length

  function add(title: string) {
    setTasks([...tasks, { id: createId(), title, completed: false }])
  }

  function rename(id: string, title: string) {
    setTasks(
      tasks.map((task) => (task.id === id ? { ...task, title } : task)),
    )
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
            onRename={rename}
            onRemove={remove}
          />
        ))}
      </ul>
      <p>{left} left</p>
    </>
  )
}
