import type { ReactNode } from 'react'

interface Props<T> {
  items: T[]
  renderItem: (item: T) => ReactNode
}

export default function List<T extends { id: number }>({
  items,
  renderItem,
}: Props<T>) {
  return (
    <ul className="row">
      {items.map((item) => (
        <li key={item.id} className="row">
          {renderItem(item)}
        </li>
      ))}
    </ul>
  )
}
