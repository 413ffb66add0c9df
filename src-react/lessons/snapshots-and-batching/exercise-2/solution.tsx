import { useState } from 'react'

export default function App() {
  const [score, setScore] = useState(0)
  const [streak, setStreak] = useState(0)
  const [best, setBest] = useState(0)

  function hit() {
    const nextStreak = streak + 1
    setStreak(nextStreak)
    setScore(score + nextStreak)
    setBest(Math.max(best, nextStreak))
    if (nextStreak === 3) {
      setTimeout(() => setScore((n) => n + 10), 1000)
    }
  }

  return (
    <>
      <h2>Score: {score}</h2>
      <p>
        Streak: {streak}, best: {best}
      </p>
      <div className="row">
        <button onClick={hit}>Hit</button>
        <button onClick={() => setStreak(0)}>Miss</button>
      </div>
    </>
  )
}
