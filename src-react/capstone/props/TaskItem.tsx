import type { Task } from 'vue-react-tandem/tasks'

interface Props {
  task: Task
}

export default function TaskItem({ task }: Props) {
  return (
    <li className="row">
      <label className={task.completed ? 'done' : undefined}>
        <input type="checkbox" checked={task.completed} readOnly />
        {task.title}
      </label>
    </li>
  )
}
