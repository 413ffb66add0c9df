import { reset, useAppDispatch, useAppSelector } from './store'

export default function Total() {
  const votes = useAppSelector((state) => state.poll.votes)
  const dispatch = useAppDispatch()
  const total = Object.values(votes).reduce((a, b) => a + b)

  return (
    <div className="row">
      <p>Votes cast: {total}</p>
      <button onClick={() => dispatch(reset())}>Reset</button>
    </div>
  )
}
