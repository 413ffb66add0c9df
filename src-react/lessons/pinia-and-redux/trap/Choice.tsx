import type { Dish } from '../../../../shared/lessons/pinia-and-redux/dishes'
import { useAppSelector, voted } from '../store'

export default function Choice({ dish }: { dish: Dish }) {
  const votes = useAppSelector((state) => state.poll.votes[dish])

  return (
    <li className="row">
      {/* Wrong: this makes an action and throws it away. */}
      <button onClick={() => voted(dish)}>{dish}</button>
      <span className="badge">{votes}</span>
    </li>
  )
}
