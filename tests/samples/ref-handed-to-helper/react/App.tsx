import { useState } from 'react'

export default function App() {
  const [home, setHome] = useState(0)
  const [away, setAway] = useState(0)

  function scoreHome(points: number) {
    setHome(home + points)
  }

  function scoreAway(points: number) {
    setAway(away + points)
  }

  const homeGoal = () => scoreHome(1)
  const awayTry = () => scoreAway(5)

  return (
    <>
      <button onClick={homeGoal}>Goal</button>
      <button onClick={awayTry}>Try</button>
      <p>
        {home} to {away}
      </p>
    </>
  )
}
