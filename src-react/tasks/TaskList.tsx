import { clsx } from 'clsx'
import { useState, type ReactNode } from 'react'
import type { Direction, Task } from '../../shared/tasks'
import { TaskItem } from './TaskItem'
import { useRows } from './useRows'

interface Props {
  tasks: readonly Task[]
  onToggle: (id: string) => void
  onRename: (id: string, title: string) => void
  onMove: (id: string, direction: Direction) => void
  onRemove: (id: string) => void
}

export function TaskList({ tasks, onToggle, onRename, onMove, onRemove }: Props): ReactNode {
  const [editingId, setEditingId] = useState<string | null>(null)
  const { viewport, layout } = useRows(tasks, editingId)

  // An edit ends when its task leaves the list. No effect is needed: React just renders again.
  if (editingId && !tasks.some(({ id }) => id === editingId)) setEditingId(null)

  return (
    <div ref={viewport} className="viewport">
      <ul className="todo-list" aria-label="Tasks" style={layout.style}>
        {layout.rows.map(({ task, index, attributes }) => (
          <li
            key={task.id}
            ref={layout.measure}
            className={clsx({ completed: task.completed, editing: task.id === editingId })}
            {...attributes}
          >
            {/* A callback is a value, so it is handed down as it is. */}
            <TaskItem
              task={task}
              isEditing={task.id === editingId}
              isFirst={index === 0}
              isLast={index === tasks.length - 1}
              onEdit={setEditingId}
              onToggle={onToggle}
              onRename={onRename}
              onMove={onMove}
              onRemove={onRemove}
            />
          </li>
        ))}
      </ul>
    </div>
  )
}
