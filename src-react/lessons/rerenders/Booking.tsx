import { useCallback, useState } from 'react'
import Screen from './Screen'
import Seat from './Seat'

const SEATS = ['A1', 'A2', 'A3', 'A4']

export default function Booking() {
  const [picked, setPicked] = useState<string[]>([])

  const toggle = useCallback((id: string) => {
    setPicked((ids) =>
      ids.includes(id)
        ? ids.filter((other) => other !== id)
        : [...ids, id],
    )
  }, [])

  return (
    <>
      <Screen />
      <div className="row">
        {SEATS.map((id) => (
          <Seat
            key={id}
            id={id}
            isPicked={picked.includes(id)}
            onToggle={toggle}
          />
        ))}
      </div>
      <p>Picked: {picked.join(', ') || 'none'}</p>
    </>
  )
}
