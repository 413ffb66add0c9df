import { useState } from 'react'
import { cairo, oslo } from '../../../../shared/lessons/jsx/cities'

export default function App() {
  const [city, setCity] = useState(oslo)

  return (
    <>
      <h2>{city.name}</h2>
      <p className="badge">Temperature: {city.celsius} °C</p>
      <label>
        Humidity <meter value={city.humidity} max={100} />
      </label>
      <p dangerouslySetInnerHTML={{ __html: city.tip }} />
      <div className="row">
        <button onClick={() => setCity(oslo)}>Oslo</button>
        <button onClick={() => setCity(cairo)}>Cairo</button>
      </div>
    </>
  )
}
