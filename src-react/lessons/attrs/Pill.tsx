import { clsx } from 'clsx'
import type { ComponentProps } from 'react'
import styles from './Pill.module.css'

type Props = ComponentProps<'button'>

export default function Pill({ className, ...rest }: Props) {
  return (
    <button
      type="button"
      className={clsx(styles.pill, className)}
      {...rest}
    />
  )
}
