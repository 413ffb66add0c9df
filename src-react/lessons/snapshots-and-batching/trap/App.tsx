import { useState } from 'react'

export default function App() {
  const [count, setCount] = useState(0)

  function addThree() {
    // Wrong: all three lines read the same snapshot.
    setCount(count + 1)
    setCount(count + 1)
    setCount(count + 1)
  }

  return (
    <>
      <h2>Count: {count}</h2>
      <button onClick={addThree}>Add three</button>
    </>
  )
}
