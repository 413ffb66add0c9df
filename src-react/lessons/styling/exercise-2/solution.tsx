import { clsx } from 'clsx'
import { useState, type CSSProperties } from 'react'
import styles from './App.module.css'

const STEPS = ['Basket', 'Address', 'Payment', 'Review']

export default function App() {
  const [at, setAt] = useState(0)
  const percent = (100 * at) / STEPS.length

  return (
    <>
      <ol className={styles.steps}>
        {STEPS.map((name, index) => (
          <li
            key={name}
            className={clsx(
              styles.step,
              index < at && styles.past,
              index === at && styles.current,
            )}
          >
            {name}
          </li>
        ))}
      </ol>
      <div
        className={styles.bar}
        style={{ '--done': `${percent}%` } as CSSProperties}
        role="progressbar"
        aria-label="Progress"
        aria-valuenow={percent}
      />
      <button
        disabled={at === STEPS.length}
        onClick={() => setAt(at + 1)}
      >
        Next
      </button>
    </>
  )
}
