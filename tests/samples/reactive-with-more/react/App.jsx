import { useState } from 'react'

export default function App() {
  const [count, setCount] = useState(1)
  const double = count * 2
  const isLarge = count > 1

  function increase() {
    setCount(count + 1)
  }

  return (
    <>
      <button onClick={() => increase()}>Add</button>
      <p>
        {count} {double} {String(isLarge)}
      </p>
    </>
  )
}
