import { useEffect, useState } from 'react'

export default function App() {
  const [isOpen, setIsOpen] = useState(false)
  const [keys, setKeys] = useState(0)

  function count() {
    setKeys((previous) => previous + 1)
  }

  useEffect(() => {
    if (!isOpen) return
    document.addEventListener('keydown', count)
    return () => document.removeEventListener('keydown', count)
  }, [isOpen])

  return (
    <>
      <button onClick={() => setIsOpen(!isOpen)}>Toggle</button>
      <input aria-label="Field" />
      <p>{keys} keys</p>
    </>
  )
}
