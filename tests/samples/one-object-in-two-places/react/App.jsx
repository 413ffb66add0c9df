import { useState } from 'react'

export default function App() {
  const [seats, setSeats] = useState([
    { id: 'a', price: 10 },
    { id: 'b', price: 15 },
  ])
  const [booked, setBooked] = useState([])
  const sum = booked.reduce((all, seat) => all + seat.price, 0)

  return (
    <>
      {seats.map((seat) => (
        <p key={seat.id}>
          <input
            checked={booked.some((item) => item.id === seat.id)}
            onChange={(event) =>
              setBooked(
                event.target.checked
                  ? [...booked, seat]
                  : booked.filter((item) => item.id !== seat.id),
              )
            }
            type="checkbox"
            value={JSON.stringify(seat)}
            aria-label={seat.id}
          />
          <button
            onClick={() => {
              const updatedSeat = { ...seat, price: seat.price + 5 }
              setBooked(
                booked.map((item) => (item === seat ? updatedSeat : item)),
              )
              setSeats(
                seats.map((item) => (item === seat ? updatedSeat : item)),
              )
            }}
          >
            Upgrade
          </button>
        </p>
      ))}
      <p>Pay {sum}</p>
    </>
  )
}
