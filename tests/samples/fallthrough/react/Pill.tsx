import { clsx } from 'clsx'
import type { ComponentProps } from 'react'

export default function Pill({
  className,
  style,
  ...rest
}: ComponentProps<'button'>) {
  return (
    <button
      className={clsx('pill', className)}
      style={{ display: 'inline-flex', ...style }}
      {...rest}
    >
      Press
    </button>
  )
}
