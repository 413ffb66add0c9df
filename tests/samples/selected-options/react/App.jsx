import { useState } from 'react'

const sizes = [
  { value: 's', label: 'Small' },
  { value: 'l', label: 'Large' },
]

export default function App() {
  const [size, setSize] = useState('s')

  return (
    <>
      <select value={size} onChange={(event) => setSize(event.target.value)}>
        {sizes.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      <button onClick={() => setSize('l')}>Large</button>
      <p>{size}</p>
    </>
  )
}
