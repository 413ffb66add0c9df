import { useDeferredValue, useState, ViewTransition } from 'react'

export default function App() {
  const [items, setItems] = useState(['tent', 'stove'])
  const [isHelping, setIsHelping] = useState(false)

  function add() {
    setItems([...items, 'map'])
  }

  const shownItems = useDeferredValue(items)
  const showsHint = useDeferredValue(isHelping)

  return (
    <>
      <ul>
        {shownItems.map((item) => (
          <ViewTransition key={item}>
            <li>{item}</li>
          </ViewTransition>
        ))}
      </ul>
      <button onClick={add}>Add</button>
      <button onClick={() => setIsHelping(true)}>Help</button>
      {showsHint && (
        <ViewTransition>
          <p>Add what you need.</p>
        </ViewTransition>
      )}
    </>
  )
}
