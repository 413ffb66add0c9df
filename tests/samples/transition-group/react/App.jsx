import { useDeferredValue, useState, ViewTransition } from 'react'

export default function App() {
  const [items, setItems] = useState(['tent', 'stove'])
  const [isHelping, setIsHelping] = useState(false)

  function pack(packed) {
    setItems(items.filter((item) => item !== packed))
  }

  const shownItems = useDeferredValue(items)
  const showsHint = useDeferredValue(isHelping)

  return (
    <>
      <ul>
        {shownItems.map((item) => (
          <ViewTransition key={item}>
            <li>
              <b onClick={() => pack(item)}>Pack {item}</b>
            </li>
          </ViewTransition>
        ))}
      </ul>
      <button onClick={() => setIsHelping(true)}>Help</button>
      {showsHint && (
        <ViewTransition>
          <p>Click what is packed.</p>
        </ViewTransition>
      )}
    </>
  )
}
