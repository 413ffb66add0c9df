import { useDispatch, useSelector } from 'react-redux'
import { cleared, type RootState } from './store'

export default function Total() {
  const cups = useSelector(
    ({ round }: RootState) => round.tea + round.coffee,
  )
  const dispatch = useDispatch()

  return (
    <>
      <h3>Cups: {cups}</h3>
      <button onClick={() => dispatch(cleared())}>Clear</button>
    </>
  )
}
