import { clsx } from 'clsx'
import styles from './Tile.module.css'

export default function Tile({ className }) {
  return (
    <div className={clsx('tile', className, styles.scoped)}>
      Tile<small className={clsx('caption', styles.scoped)}>Caption</small>
      <span className={styles.own}>
        <i>Own</i>
      </span>
    </div>
  )
}
