import { useState } from 'react'

export default function App() {
  const [count, setCount] = useState(0)

  function addThree() {
    setCount((n) => n + 1)
    setCount((n) => n + 1)
    setCount((n) => n + 1)
    console.log('The handler reads', count)
  }

  return (
    <>
      <h2>Count: {count}</h2>
      <button onClick={addThree}>Add three</button>
    </>
  )
}
