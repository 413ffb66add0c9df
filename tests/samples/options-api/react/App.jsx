import { useState } from 'react'

export default function App() {
  const [miles, setMiles] = useState(0)
  const kilometres = miles * 1.6

  function walk() {
    setMiles(miles + 5)
  }

  return (
    <>
      <button onClick={walk}>Walk</button>
      <p>{kilometres} km</p>
    </>
  )
}
