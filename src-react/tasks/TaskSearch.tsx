import type { ReactNode } from 'react'

interface Props {
  value: string
  onChange: (value: string) => void
}

export function TaskSearch({ value, onChange }: Props): ReactNode {
  return (
    <input
      value={value}
      onChange={(event) => onChange(event.target.value)}
      className="search"
      type="search"
      dir="auto"
      aria-label="Search tasks"
      placeholder="Search tasks"
    />
  )
}
