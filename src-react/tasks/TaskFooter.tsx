import type { ReactNode } from 'react'
import type { Totals } from '../../shared/tasks'
import { itemsLeft } from '../../shared/tasks/labels'

interface Props {
  totals: Totals
  onClearCompleted: () => void
  children: ReactNode
}

export function TaskFooter({ totals, onClearCompleted, children }: Props): ReactNode {
  return (
    <div className="footer">
      <span className="todo-count">{itemsLeft(totals.active)}</span>
      {children}
      {totals.completed > 0 && (
        <button className="clear-completed" onClick={() => onClearCompleted()}>
          Clear completed
        </button>
      )}
    </div>
  )
}
