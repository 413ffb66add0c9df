import { useEffect, useRef, useState } from 'react'
import './layout.css'

const NAMES = ['All', 'Unread', 'Sent last week']

export default function App() {
  const [chosen, setChosen] = useState('All')
  const [bar, setBar] = useState({ left: 0, width: 0 })
  const chosenRef = useRef<HTMLButtonElement>(null)

  useEffect(() => {
    const { offsetLeft, offsetWidth } = chosenRef.current!
    setBar({ left: offsetLeft, width: offsetWidth })
  }, [chosen])

  return (
    <div className="tabs row">
      {NAMES.map((name) => (
        <button
          key={name}
          ref={name === chosen ? chosenRef : null}
          aria-pressed={name === chosen}
          onClick={() => setChosen(name)}
        >
          {name}
        </button>
      ))}
      <div className="bar" style={bar} />
    </div>
  )
}
