import { startTransition, useState, ViewTransition } from 'react'
import '../../../../shared/lessons/transitions/packing.css'

export default function App() {
  const [items, setItems] = useState(['tent', 'stove', 'map'])

  function pack(packed: string) {
    startTransition(() => {
      setItems((all) => all.filter((item) => item !== packed))
    })
  }

  return (
    <ul className="packing">
      {items.map((item) => (
        <ViewTransition key={item}>
          <li className="row">
            <button onClick={() => pack(item)}>Pack {item}</button>
          </li>
        </ViewTransition>
      ))}
    </ul>
  )
}
