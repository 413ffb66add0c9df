import { DISHES } from '../../../../shared/lessons/immutability/dishes'

export default function App() {
  return (
    <>
      <ul>
        {DISHES.map((dish) => (
          <li key={dish.name}>
            {dish.name}: {dish.votes}
            <button>Vote for {dish.name}</button>
          </li>
        ))}
      </ul>
      <div className="row">
        <button>Rank</button>
        <button>Reset</button>
      </div>
    </>
  )
}
