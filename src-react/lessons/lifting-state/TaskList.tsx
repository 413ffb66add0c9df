import type { Task } from '../../../shared/lessons/lifting-state/tasks'

interface Props {
  tasks: Task[]
  onToggle: (id: number) => void
}

export default function TaskList({ tasks, onToggle }: Props) {
  return (
    <ul>
      {tasks.map((task) => (
        <li key={task.id} className="row">
          <label>
            <input
              type="checkbox"
              checked={task.isDone}
              onChange={() => onToggle(task.id)}
            />
            {task.title}
          </label>
        </li>
      ))}
    </ul>
  )
}
