import { useState } from 'react'
import {
  DAY_PASS,
  ROOMS,
  SINGLE,
  type Room,
} from '../../../../shared/lessons/typescript/data'

function Select() {
  return <select />
}

const nameOf = (room: Room) => room.name
const inNights = (n: number) => (n === 1 ? '1 night' : `${n} nights`)

export default function App() {
  const [room, setRoom] = useState(SINGLE)
  const [nights, setNights] = useState(1)
  const isDay = room === DAY_PASS

  return (
    <>
      <div className="row">
        <Select
          aria-label="Room"
          // @ts-expect-error The exercise is to declare these props.
          options={ROOMS}
          value={room}
          getLabel={nameOf}
          onChange={setRoom}
        />
        <Select
          aria-label="Nights"
          // @ts-expect-error The exercise is to declare these props.
          options={[1, 2, 3]}
          value={nights}
          getLabel={inNights}
          onChange={setNights}
          disabled={isDay}
        />
      </div>
      <p>Total: {room.price * (isDay ? 1 : nights)}</p>
      <p>Leave on day {isDay ? 1 : nights + 1}</p>
    </>
  )
}
