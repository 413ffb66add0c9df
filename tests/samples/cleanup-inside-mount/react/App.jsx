import { useEffect, useState } from 'react'

export default function App() {
  const [clicks, setClicks] = useState(0)

  useEffect(() => {
    const count = () => setClicks((previous) => previous + 1)
    document.addEventListener('click', count)
    return () => document.removeEventListener('click', count)
  }, [])

  return (
    <>
      <button>Press</button>
      <p>Clicks: {clicks}</p>
    </>
  )
}
