import { useState, ViewTransition } from 'react'
import '../../../../shared/lessons/transitions/packing.css'

export default function App() {
  const [items, setItems] = useState(['tent', 'stove', 'map'])

  function pack(packed: string) {
    setItems((all) => all.filter((item) => item !== packed))
  }

  return (
    <ViewTransition>
      <ul className="packing">
        {items.map((item) => (
          <li key={item} className="row">
            <button onClick={() => pack(item)}>Pack {item}</button>
          </li>
        ))}
      </ul>
    </ViewTransition>
  )
}
