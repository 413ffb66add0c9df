import { useState } from 'react'
import { DISHES } from '../../../../shared/lessons/immutability/dishes'

export default function App() {
  const [dishes, setDishes] = useState(DISHES)

  function vote(name: string) {
    setDishes(
      dishes.map((dish) =>
        dish.name === name ? { ...dish, votes: dish.votes + 1 } : dish,
      ),
    )
  }

  function rank() {
    setDishes(dishes.toSorted((a, b) => b.votes - a.votes))
  }

  return (
    <>
      <ul>
        {dishes.map((dish) => (
          <li key={dish.name}>
            {dish.name}: {dish.votes}
            <button onClick={() => vote(dish.name)}>
              Vote for {dish.name}
            </button>
          </li>
        ))}
      </ul>
      <div className="row">
        <button onClick={rank}>Rank</button>
        <button onClick={() => setDishes(DISHES)}>Reset</button>
      </div>
    </>
  )
}
