import { useState } from 'react'

export default function App() {
  const [celsius, setCelsius] = useState(0)
  const kelvin = celsius + 273

  return (
    <>
      <button onClick={() => setCelsius(celsius + 10)}>Warmer</button>
      <p>{kelvin} K</p>
    </>
  )
}
