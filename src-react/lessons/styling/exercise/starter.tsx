import { clsx } from 'clsx'
import { useState } from 'react'
import './App.module.css'

export default function App() {
  const [level, setLevel] = useState(100)

  function play() {
    setLevel(Math.max(0, level - 40))
  }

  return (
    <>
      <h2>Battery: {level}%</h2>
      <div
        className={clsx('bar', { low: level <= 20 })}
        style={{ width: level }}
        role="meter"
        aria-label="Battery"
        aria-valuenow={level}
      />
      <button onClick={play}>Play a game</button>
    </>
  )
}
