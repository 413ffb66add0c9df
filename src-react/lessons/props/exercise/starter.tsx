import { useState } from 'react'

function Price() {
  return <p>A price goes here.</p>
}

export default function App() {
  const [quantity, setQuantity] = useState(1)

  return (
    <>
      <h2>{quantity} of each</h2>
      <Price />
      <button onClick={() => setQuantity(quantity + 1)}>Add one</button>
    </>
  )
}
