import { useState } from 'react'

export function useCounting() {
  const [count, setCount] = useState(0)
  const twice = count * 2

  function increment() {
    setCount((previous) => previous + 1)
  }

  return { count, twice, increment }
}
