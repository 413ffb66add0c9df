import { useState } from 'react'

export default function App() {
  const [name, setName] = useState('')
  const [cups, setCups] = useState('1')
  const [tea, setTea] = useState('Assam')
  const [size, setSize] = useState('Small')
  const [isIced, setIsIced] = useState(false)
  const order = { name, cups, tea, size, isIced }

  return (
    <>
      <label>
        Name
        <input value={name} onChange={(e) => setName(e.target.value)} />
      </label>
      <label>
        Cups
        <input
          type="number"
          value={cups}
          onChange={(e) => setCups(e.target.value)}
        />
      </label>
      <label>
        Tea
        <select value={tea} onChange={(e) => setTea(e.target.value)}>
          <option>Assam</option>
          <option>Mint</option>
        </select>
      </label>
      <div className="row" role="radiogroup" aria-label="Size">
        {['Small', 'Large'].map((option) => (
          <label key={option}>
            <input
              type="radio"
              name="size"
              checked={size === option}
              onChange={() => setSize(option)}
            />
            {option}
          </label>
        ))}
      </div>
      <label>
        <input
          type="checkbox"
          checked={isIced}
          onChange={(e) => setIsIced(e.target.checked)}
        />
        Iced
      </label>
      <pre>{JSON.stringify(order, null, 2)}</pre>
    </>
  )
}
