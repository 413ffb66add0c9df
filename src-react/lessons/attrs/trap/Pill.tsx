import type { ComponentProps } from 'react'
import styles from '../Pill.module.css'

type Props = ComponentProps<'button'>

// Wrong: nothing falls through, so the other props go nowhere.
export default function Pill({ children }: Props) {
  return (
    <button type="button" className={styles.pill}>
      {children}
    </button>
  )
}
