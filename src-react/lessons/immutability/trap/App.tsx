import { useState } from 'react'

export default function App() {
  const [order, setOrder] = useState({
    table: 4,
    iceCream: { holder: 'cone', scoops: ['vanilla'] },
  })
  const { iceCream } = order

  function addMint() {
    // Wrong: this changes the old order, so React sees nothing new.
    iceCream.scoops.push('mint')
    setOrder(order)
  }

  function swapHolder() {
    const holder = iceCream.holder === 'cone' ? 'tub' : 'cone'
    setOrder({ ...order, iceCream: { ...iceCream, holder } })
  }

  return (
    <>
      <h2>Table {order.table}</h2>
      <p>
        In a {iceCream.holder}: {iceCream.scoops.join(', ')}
      </p>
      <div className="row">
        <button onClick={addMint}>Add mint</button>
        <button onClick={swapHolder}>Swap holder</button>
      </div>
    </>
  )
}
