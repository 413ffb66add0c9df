import { clsx } from 'clsx'
import type { ReactNode } from 'react'
import type { Filter } from '../../shared/tasks'
import { FILTERS } from '../../shared/tasks/labels'

// A value and a callback: the two halves of `v-model`, connected by hand.
interface Props {
  value: Filter
  onChange: (value: Filter) => void
}

export function TaskFilters({ value, onChange }: Props): ReactNode {
  return (
    <ul className="filters" aria-label="Show">
      {FILTERS.map(({ filter, label, href }) => (
        <li key={filter}>
          <a
            href={href}
            className={clsx({ selected: filter === value })}
            aria-current={filter === value}
            onClick={(event) => {
              event.preventDefault()
              onChange(filter)
            }}
          >
            {label}
          </a>
        </li>
      ))}
    </ul>
  )
}
