import { useState } from 'react'
import Ingredient from '../Ingredient'

function AddGuest({ party }: { party: { guests: number } }) {
  function add() {
    // Wrong: this object is the parent's, and nothing watches it.
    // eslint-disable-next-line react-hooks/immutability
    party.guests += 1
  }

  return <button onClick={add}>Add a guest</button>
}

export default function App() {
  const [party] = useState({ guests: 2 })
  const [hasVanilla, setHasVanilla] = useState(false)

  return (
    <>
      <h2>Pancakes for {party.guests}</h2>
      <ul>
        <Ingredient name="Flour" amount={party.guests * 50} />
        {hasVanilla && (
          <Ingredient name="Vanilla" amount={1} unit="tsp" />
        )}
      </ul>
      <AddGuest party={party} />
      <label>
        <input
          type="checkbox"
          checked={hasVanilla}
          onChange={() => setHasVanilla(!hasVanilla)}
        />
        Vanilla
      </label>
    </>
  )
}
