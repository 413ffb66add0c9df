import { useState } from 'react'
import Choice from './Choice'

const rooms = [{ name: 'Single' }, { name: 'Double' }]

export default function App() {
  const [room, setRoom] = useState(rooms[1]!)

  return (
    <>
      <Choice
        value={room}
        onChange={setRoom}
        options={rooms}
        getLabel={(option) => option.name}
      />
      <p>Booked: {room.name}</p>
    </>
  )
}
