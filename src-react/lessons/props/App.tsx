import { useState } from 'react'
import Ingredient from './Ingredient'

export default function App() {
  const [guests, setGuests] = useState(2)

  return (
    <>
      <h2>Pancakes for {guests}</h2>
      <ul>
        <Ingredient name="Flour" amount={guests * 50} />
        <Ingredient name="Milk" amount={guests * 100} unit="ml" />
        <Ingredient name="Vanilla" amount={1} unit="tsp" isOptional />
      </ul>
      <button onClick={() => setGuests(guests + 1)}>Add a guest</button>
    </>
  )
}
