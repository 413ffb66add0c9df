import { clsx } from 'clsx'
import { useState } from 'react'
import styles from './App.module.css'
import Mountains from './Mountains'

export default function App() {
  // Like a ref: read isPicture, and change it with setIsPicture.
  const [isPicture, setIsPicture] = useState(false)

  return (
    <div className={styles.scene}>
      <button
        className={clsx(
          styles.background,
          !isPicture && styles.selected,
        )}
        aria-label="Background"
        aria-pressed={!isPicture}
        onClick={() => setIsPicture(false)}
      />
      <button
        className={clsx(styles.picture, isPicture && styles.selected)}
        aria-label="Picture"
        aria-pressed={isPicture}
        onClick={() => setIsPicture(true)}
      >
        <Mountains />
      </button>
    </div>
  )
}
