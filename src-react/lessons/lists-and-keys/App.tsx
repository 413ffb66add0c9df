import { useState } from 'react'
import { groceries } from '../../../shared/lessons/lists-and-keys/groceries'

export default function App() {
  // Like a ref: read items, and replace them with setItems.
  const [items, setItems] = useState(groceries)

  function remove(id: number) {
    setItems(items.filter((item) => item.id !== id))
  }

  function lastToTop() {
    setItems([...items.slice(-1), ...items.slice(0, -1)])
  }

  return (
    <>
      <ul>
        {items.map((item) => (
          <li key={item.id} className="row">
            <label style={{ width: 190 }}>
              <input size={6} placeholder="Amount" /> {item.name}
            </label>
            <button
              aria-label={`Remove ${item.name}`}
              onClick={() => remove(item.id)}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
      <button onClick={lastToTop}>Last to top</button>
    </>
  )
}
