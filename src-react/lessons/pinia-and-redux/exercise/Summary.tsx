import { useSelector } from 'react-redux'

interface State {
  booking: { seats: string[] }
}

export default function Summary() {
  const seats = useSelector((state: State) => state.booking.seats)

  return <p>Your seats: {seats.join(' and ') || 'none'}.</p>
}
