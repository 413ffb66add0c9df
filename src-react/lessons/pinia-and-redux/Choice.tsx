import type { Dish } from '../../../shared/lessons/pinia-and-redux/dishes'
import { useAppDispatch, useAppSelector, voted } from './store'

export default function Choice({ dish }: { dish: Dish }) {
  const votes = useAppSelector((state) => state.poll.votes[dish])
  const dispatch = useAppDispatch()

  return (
    <li className="row">
      <button onClick={() => dispatch(voted(dish))}>{dish}</button>
      <span className="badge">{votes}</span>
    </li>
  )
}
