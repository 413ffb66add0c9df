import { clsx } from 'clsx'
import type { ComponentProps } from 'react'
import '../../../shared/lessons/component-libraries/utilities.css'

export default function Button({
  className,
  ...props
}: ComponentProps<'button'>) {
  return (
    <button
      className={clsx('rounded-full px-4', className)}
      {...props}
    />
  )
}
