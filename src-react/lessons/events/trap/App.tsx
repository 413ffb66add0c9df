import { useState } from 'react'

export default function App() {
  const [order, setOrder] = useState('nothing')

  return (
    <div className="card">
      <h2>Your order: {order}</h2>
      <button
        // Wrong: this calls setOrder now, while rendering.
        // @ts-expect-error the mistake that this trap shows
        // eslint-disable-next-line react-hooks/set-state-in-render
        onClick={setOrder('Tea')}
      >
        Tea
      </button>
    </div>
  )
}
