import { useState } from 'react'

interface Props {
  label: string
  amount: number
  currency?: string
  decimals?: number
  isShared?: boolean
}

function Price({ label, amount, currency = '£', decimals, isShared }: Props) {
  const price = currency + amount.toFixed(decimals || 2)

  return (
    <p>
      {label}: {price} {isShared && <span className="badge">to share</span>}
    </p>
  )
}

export default function App() {
  const [quantity, setQuantity] = useState(1)

  return (
    <>
      <h2>{quantity} of each</h2>
      <Price label="Tea" amount={quantity * 2.5} />
      <Price label="Matcha" amount={quantity * 400} currency="¥" decimals={0} />
      <Price label="Cake" amount={quantity * 3} isShared />
      <button onClick={() => setQuantity(quantity + 1)}>Add one</button>
    </>
  )
}
