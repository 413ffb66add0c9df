import { useState, type ComponentProps } from 'react'
import {
  DAY_PASS,
  ROOMS,
  SINGLE,
  type Room,
} from '../../../../shared/lessons/typescript/data'

type SelectProps = Omit<ComponentProps<'select'>, 'value' | 'onChange'>

interface Props<T> extends SelectProps {
  options: T[]
  value: T
  getLabel: (option: T) => string
  onChange: (option: T) => void
}

function Select<T>({
  options,
  value,
  getLabel,
  onChange,
  ...rest
}: Props<T>) {
  return (
    <select
      {...rest}
      value={options.indexOf(value)}
      onChange={(e) => onChange(options[e.target.selectedIndex]!)}
    >
      {options.map((option, index) => (
        <option key={index} value={index}>
          {getLabel(option)}
        </option>
      ))}
    </select>
  )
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
          options={ROOMS}
          value={room}
          getLabel={nameOf}
          onChange={setRoom}
        />
        <Select
          aria-label="Nights"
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
