import { Activity, useState } from 'react'
import Puzzle from './Puzzle'
import Rules from './Rules'

const tabs = ['Puzzle', 'Rules']

export default function App() {
  const [current, setCurrent] = useState('Puzzle')

  return (
    <>
      <div className="row">
        {tabs.map((name) => (
          <button
            key={name}
            aria-pressed={name === current}
            onClick={() => setCurrent(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <Activity mode={current === 'Puzzle' ? 'visible' : 'hidden'}>
        <Puzzle />
      </Activity>
      <Activity mode={current === 'Rules' ? 'visible' : 'hidden'}>
        <Rules />
      </Activity>
    </>
  )
}
