import { useState } from 'react'

function Price({ label, amount, currency, decimals, isShared }) {
  return (
    <p>
      {label}: {currency}
      {amount.toFixed(decimals)} {isShared && 'to share'}
    </p>
  )
}

Price.defaultProps = { currency: '£', decimals: 2 }

export default function App() {
  const [quantity, setQuantity] = useState(1)

  return (
    <>
      <Price label="Tea" amount={quantity * 2.5} />
      <Price label="Matcha" amount={quantity * 400} currency="¥" decimals={0} />
      <Price label="Cake" amount={quantity * 3} isShared />
      <button onClick={() => setQuantity(quantity + 1)}>Add one</button>
    </>
  )
}
