import Booking from './Booking'

export default function App() {
  return (
    <>
      <h2>Choose your seats</h2>
      <Booking />
    </>
  )
}
