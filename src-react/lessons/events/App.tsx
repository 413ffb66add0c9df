import { useState, type MouseEvent } from 'react'

export default function App() {
  // Like a ref: read order, and change it with setOrder.
  const [order, setOrder] = useState('nothing')

  function clear(event: MouseEvent) {
    event.stopPropagation()
    setOrder('nothing')
  }

  function report(event: MouseEvent) {
    // Only nativeEvent shows where React really listens.
    const { id } = event.nativeEvent.currentTarget as Element
    console.log(`The card heard a click, through #${id}`)
  }

  return (
    <div id="card" className="card" onClick={report}>
      <h2>Your order: {order}</h2>
      <div className="row">
        <button onClick={() => setOrder('Tea')}>Tea</button>
        <button onClick={() => setOrder('Coffee')}>Coffee</button>
        <button onClick={clear}>Clear</button>
      </div>
    </div>
  )
}
