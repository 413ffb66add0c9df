import { clsx } from 'clsx'
import { useState } from 'react'
import styles from './App.module.css'

export default function App() {
  const [level, setLevel] = useState(100)

  function play() {
    setLevel(Math.max(0, level - 40))
  }

  return (
    <>
      <h2>Battery: {level}%</h2>
      <div
        className={clsx(styles.bar, level <= 20 && styles.low)}
        style={{ width: `${level}%` }}
        role="meter"
        aria-label="Battery"
        aria-valuenow={level}
      />
      <button onClick={play}>Play a game</button>
    </>
  )
}
