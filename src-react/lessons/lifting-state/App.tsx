import { useState } from 'react'
import AddForm from './AddForm'
import TaskList from './TaskList'
import {
  createTask,
  firstTasks,
} from '../../../shared/lessons/lifting-state/tasks'

export default function App() {
  const [tasks, setTasks] = useState(firstTasks)
  const done = tasks.filter((task) => task.isDone).length

  function add(title: string) {
    setTasks([...tasks, createTask(title)])
  }

  function toggle(id: number) {
    setTasks(
      tasks.map((task) =>
        task.id === id ? { ...task, isDone: !task.isDone } : task,
      ),
    )
  }

  return (
    <>
      <AddForm done={done} total={tasks.length} onAdd={add} />
      <TaskList tasks={tasks} onToggle={toggle} />
    </>
  )
}
