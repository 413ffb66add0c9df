import { useState } from 'react'

export default function App() {
  const [isLate, setIsLate] = useState(true)
  const [hasPrices, setHasPrices] = useState(false)
  const film = isLate ? 'Night Train' : 'Low Tide'

  function Seats({ film }: { film: string }) {
    const [seats, setSeats] = useState(1)

    return (
      <section className="card">
        <h2>{film}</h2>
        <p>Seats: {seats}</p>
        <button onClick={() => setSeats(seats + 1)}>Add a seat</button>
      </section>
    )
  }

  return (
    <>
      <div className="row">
        <button onClick={() => setIsLate(!isLate)}>Switch film</button>
        <button
          aria-pressed={hasPrices}
          onClick={() => setHasPrices(!hasPrices)}
        >
          Show prices
        </button>
      </div>
      {hasPrices && <p>Each seat costs £9</p>}
      {/* eslint-disable-next-line react-hooks/static-components */}
      <Seats film={film} />
    </>
  )
}
