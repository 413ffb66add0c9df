import { useState } from 'react'
import { groceries } from '../../../../shared/lessons/lists-and-keys/groceries'

export default function App() {
  const [items, setItems] = useState(groceries)

  function remove(id: number) {
    setItems(items.filter((item) => item.id !== id))
  }

  return (
    <ul>
      {items.map((item, index) => (
        // Wrong: the index names a position, not an item.
        <li key={index} className="row">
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
  )
}
