import { clsx } from 'clsx'
import type { ComponentProps } from 'react'
import './Pill.css'

type Props = ComponentProps<'button'>

export default function Pill({ className, ...rest }: Props) {
  return (
    <button
      type="button"
      className={clsx('pill', className)}
      {...rest}
    />
  )
}
