import { useEffect, useState } from 'react'

export default function App() {
  const [isQuiet, setIsQuiet] = useState(false)

  useEffect(() => {
    document.documentElement.classList.toggle('quiet', isQuiet)
  }, [isQuiet])

  return (
    <input
      checked={isQuiet}
      onChange={(event) => setIsQuiet(event.target.checked)}
      type="checkbox"
      aria-label="Quiet"
    />
  )
}
