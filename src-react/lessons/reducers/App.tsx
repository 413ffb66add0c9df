import { useReducer } from 'react'
import { cartReducer } from './cart'
import Shelf from './Shelf'

export default function App() {
  const [cart, dispatch] = useReducer(cartReducer, [])

  return (
    <>
      <Shelf dispatch={dispatch} />
      {cart.length === 0 && <p className="muted">The cart is empty.</p>}
      <ul>
        {cart.map(({ name, quantity }) => (
          <li key={name} className="row">
            {name} × {quantity}
            <button
              aria-label={`Remove one ${name}`}
              onClick={() => dispatch({ type: 'removed', name })}
            >
              Remove one
            </button>
          </li>
        ))}
      </ul>
    </>
  )
}
