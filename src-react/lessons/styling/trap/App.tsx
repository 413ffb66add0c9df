import { useState } from 'react'
import styles from '../App.module.css'
import Mountains from '../Mountains'

export default function App() {
  const [isPicture, setIsPicture] = useState(false)

  return (
    <div className={styles.scene}>
      <button
        className={styles.background}
        aria-label="Background"
        aria-pressed={!isPicture}
        onClick={() => setIsPicture(false)}
      />
      <button
        // Wrong: className takes a string, not an array or an object.
        // @ts-expect-error the mistake that this trap shows
        className={[styles.picture, { [styles.selected]: isPicture }]}
        aria-label="Picture"
        aria-pressed={isPicture}
        onClick={() => setIsPicture(true)}
      >
        <Mountains />
      </button>
    </div>
  )
}
