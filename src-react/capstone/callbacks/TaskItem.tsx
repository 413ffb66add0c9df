import type { Task } from 'vue-react-tandem/tasks'

interface Props {
  task: Task
  onToggle: (id: string) => void
  onRemove: (id: string) => void
}

export default function TaskItem({ task, onToggle, onRemove }: Props) {
  return (
    <li className="row">
      <label className={task.completed ? 'done' : undefined}>
        <input
          type="checkbox"
          checked={task.completed}
          onChange={() => onToggle(task.id)}
        />
        {task.title}
      </label>
      <button
        aria-label={`Delete ${task.title}`}
        onClick={() => onRemove(task.id)}
      >
        Delete
      </button>
    </li>
  )
}
