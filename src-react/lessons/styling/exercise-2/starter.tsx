import { useState } from 'react'
import './App.module.css'

const STEPS = ['Basket', 'Address', 'Payment', 'Review']

export default function App() {
  const [at, setAt] = useState(0)

  return (
    <button
      disabled={at === STEPS.length}
      onClick={() => setAt(at + 1)}
    >
      Next
    </button>
  )
}
