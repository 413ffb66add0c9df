import { noVotes } from '../../../../shared/lessons/pinia-and-redux/dishes'
import { useAppSelector } from '../store'

export default function Total() {
  const poll = useAppSelector((state) => state.poll)
  const total = Object.values(poll.votes).reduce((a, b) => a + b)

  function reset() {
    // Wrong: only a reducer gets a draft to write to.
    // eslint-disable-next-line react-hooks/immutability
    poll.votes = noVotes()
  }

  return (
    <div className="row">
      <p>Votes cast: {total}</p>
      <button onClick={reset}>Reset</button>
    </div>
  )
}
