import { useState } from 'react'
import '../../../../shared/lessons/measuring/layout.css'

const NAMES = ['All', 'Unread', 'Sent last week']

export default function App() {
  const [chosen, setChosen] = useState('All')

  return (
    <div className="tabs row">
      {NAMES.map((name) => (
        <button
          key={name}
          aria-pressed={name === chosen}
          onClick={() => setChosen(name)}
        >
          {name}
        </button>
      ))}
      <div className="bar" />
    </div>
  )
}
