import { useState } from 'react'
import { cairo, oslo } from '../../../../shared/lessons/jsx/cities'

export default function App() {
  // Like a ref: read city, and change it with setCity.
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  const [city, setCity] = useState(oslo)

  return (
    <>
      {/* The name, temperature, humidity and tip go here. */}
      <div className="row">
        <button onClick={() => setCity(oslo)}>Oslo</button>
        <button onClick={() => setCity(cairo)}>Cairo</button>
      </div>
    </>
  )
}
