import { useDispatch, useSelector } from 'react-redux'
import { booked, type RootState } from './store'

export default function App() {
  const left = useSelector((state: RootState) => state.seats.left)
  const dispatch = useDispatch()

  return (
    <section className="card">
      <h2>Seats left: {left}</h2>
      <label>
        Name <input />
      </label>
      <button disabled={left === 0} onClick={() => dispatch(booked())}>
        Book a seat
      </button>
    </section>
  )
}
