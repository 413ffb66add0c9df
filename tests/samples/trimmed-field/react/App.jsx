import { useState } from 'react'

export default function App() {
  const [cityText, setCityText] = useState('')

  const city = cityText.trim()

  return (
    <>
      <input
        value={cityText}
        onChange={(event) => setCityText(event.target.value)}
        onBlur={() => setCityText(city)}
        aria-label="City"
      />
      <p>({city})</p>
    </>
  )
}
