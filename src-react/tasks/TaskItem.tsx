import { memo, type ReactNode } from 'react'
import type { Direction, Task } from '../../shared/tasks'
import { TaskEditor } from './TaskEditor'

interface Props {
  task: Task
  isEditing: boolean
  isFirst: boolean
  isLast: boolean
  onEdit: (id: string | null) => void
  onToggle: (id: string) => void
  onRename: (id: string, title: string) => void
  onMove: (id: string, direction: Direction) => void
  onRemove: (id: string) => void
}

// Without `memo`, React would run this for every row whenever the list renders.
export const TaskItem = memo(function TaskItem({
  task,
  isEditing,
  isFirst,
  isLast,
  onEdit,
  onToggle,
  onRename,
  onMove,
  onRemove,
}: Props): ReactNode {
  function save(title: string): void {
    onRename(task.id, title)
    onEdit(null)
  }

  if (isEditing) {
    return <TaskEditor title={task.title} onSave={save} onCancel={() => onEdit(null)} />
  }

  return (
    <div className="view">
      <input
        className="toggle"
        type="checkbox"
        aria-label={task.title}
        checked={task.completed}
        onChange={() => onToggle(task.id)}
      />
      <label dir="auto" onDoubleClick={() => onEdit(task.id)}>
        {task.title}
      </label>
      <button
        className="icon move up"
        aria-label={`Move up: ${task.title}`}
        aria-disabled={isFirst}
        onClick={() => onMove(task.id, 'up')}
      />
      <button
        className="icon move down"
        aria-label={`Move down: ${task.title}`}
        aria-disabled={isLast}
        onClick={() => onMove(task.id, 'down')}
      />
      <button
        className="icon start-edit"
        aria-label={`Edit: ${task.title}`}
        onClick={() => onEdit(task.id)}
      />
      <button
        className="icon destroy"
        aria-label={`Delete: ${task.title}`}
        onClick={() => onRemove(task.id)}
      />
    </div>
  )
})
