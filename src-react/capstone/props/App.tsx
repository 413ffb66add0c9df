import { starters } from '../../../shared/capstone/markup/starters'
import TaskItem from './TaskItem'

export default function App() {
  const tasks = starters
  const left = tasks.filter((task) => !task.completed).length

  return (
    <>
      <h1>Tasks</h1>
      <ul>
        {tasks.map((task) => (
          <TaskItem key={task.id} task={task} />
        ))}
      </ul>
      <p>{left} left</p>
    </>
  )
}
