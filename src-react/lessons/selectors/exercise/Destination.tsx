import { useDispatch } from 'react-redux'
import { destinationChanged, useAppSelector } from './store'

export default function Destination() {
  const destination = useAppSelector((state) => state.trip.destination)
  const dispatch = useDispatch()

  return (
    <>
      <h2>Packing for {destination}</h2>
      <label>
        Destination
        <input
          value={destination}
          onChange={(e) => dispatch(destinationChanged(e.target.value))}
        />
      </label>
    </>
  )
}
