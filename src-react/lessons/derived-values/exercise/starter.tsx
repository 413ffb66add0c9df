import { useEffect, useState } from 'react'
import { countClinks } from '../../../../shared/lessons/derived-values/clinks'

export default function App() {
  const [guests, setGuests] = useState(4)
  const [isHungry, setIsHungry] = useState(false)
  const [pizzas, setPizzas] = useState(0)
  const [clinks, setClinks] = useState(0)

  useEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect
    setPizzas(Math.ceil((guests * (isHungry ? 6 : 3)) / 8))
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [guests])

  useEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect
    setClinks(countClinks(guests))
  }, [guests])

  return (
    <>
      <h2>Guests: {guests}</h2>
      <p>Pizzas: {pizzas}</p>
      <p>Clinks of glasses: {clinks}</p>
      <div className="row">
        <button onClick={() => setGuests(guests + 1)}>
          Add a guest
        </button>
        <button
          aria-pressed={isHungry}
          onClick={() => setIsHungry(!isHungry)}
        >
          Very hungry
        </button>
      </div>
    </>
  )
}
