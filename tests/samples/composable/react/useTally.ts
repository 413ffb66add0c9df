import { useState } from 'react'

export function useTally(start: number) {
  const [count, setCount] = useState(start)
  const isEven = count % 2 === 0

  function add() {
    setCount((previous) => previous + 1)
  }

  return { count, isEven, add }
}
