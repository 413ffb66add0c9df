import { useState } from 'react'
import { DISHES } from './dishes'

const NAMES = DISHES.map(({ name }) => name)
const VOTES = Object.fromEntries(DISHES.map(({ name, votes }) => [name, votes]))

export default function Poll() {
  const [names, setNames] = useState(NAMES)
  const [votes, setVotes] = useState(VOTES)

  function reset() {
    setNames(NAMES)
    setVotes(VOTES)
  }

  return (
    <main>
      <button onClick={reset}>Reset</button>
      <button onClick={() => setNames([...names].sort((a, b) => votes[b] - votes[a]))}>Rank</button>
      <ol>
        {names.map((name) => (
          <li key={name}>
            <button
              aria-label={`Vote for ${name}`}
              onClick={() => setVotes((old) => ({ ...old, [name]: old[name] + 1 }))}
            >
              +
            </button>
            <b>{name}</b>: <output>{votes[name]}</output>
          </li>
        ))}
      </ol>
    </main>
  )
}
