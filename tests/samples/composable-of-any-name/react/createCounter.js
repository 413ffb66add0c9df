import { useState } from 'react'

export default function useCounter(getStep) {
  const [presses, setPresses] = useState(0)
  const total = presses * getStep

  return { total, add: () => setPresses((previous) => previous + 1) }
}
