import styles from '../parts/Note.module.css'

export function Saved() {
  return <p className={styles.note}>Saved</p>
}
