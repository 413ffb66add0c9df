import { clsx } from 'clsx'
import type { ComponentProps, ReactNode } from 'react'

interface Props<T> extends Omit<ComponentProps<'div'>, 'children'> {
  items: T[]
  onPick: (item: T) => void
  renderItem: (item: T) => ReactNode
}

export default function Picker<T extends { id: number }>({
  items,
  onPick,
  renderItem,
  className,
  ...rest
}: Props<T>) {
  return (
    <div role="group" className={clsx('row', className)} {...rest}>
      {items.map((item) => (
        <button key={item.id} onClick={() => onPick(item)}>
          {renderItem(item)}
        </button>
      ))}
    </div>
  )
}
