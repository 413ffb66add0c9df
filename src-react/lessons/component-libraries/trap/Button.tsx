import { clsx } from 'clsx'
import type { ComponentProps } from 'react'
import '../../../../shared/lessons/component-libraries/utilities.css'

// Wrong: the trigger's handler, attributes and ref are dropped.
export default function Button({
  className,
  children,
}: ComponentProps<'button'>) {
  return (
    <button className={clsx('rounded-full px-4', className)}>
      {children}
    </button>
  )
}
