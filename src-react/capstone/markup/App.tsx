import { starters } from '../../../shared/capstone/markup/starters'

export default function App() {
  const tasks = starters
  const left = tasks.filter((task) => !task.completed).length

  return (
    <>
      <h1>Tasks</h1>
      <ul>
        {tasks.map((task) => (
          <li key={task.id} className="row">
            <label className={task.completed ? 'done' : undefined}>
              <input
                type="checkbox"
                checked={task.completed}
                readOnly
              />
              {task.title}
            </label>
          </li>
        ))}
      </ul>
      <p>{left} left</p>
    </>
  )
}
