import { useMemo, useState } from 'react'
import { useLimit, usePages } from './composables'

export default function App() {
  const [name, setName] = useState('')
  const letters = useMemo(() => [...name], [name])
  const { next, item } = usePages(letters)
  useLimit(name, 3, setName)

  return (
    <>
      <input
        value={name}
        onChange={(event) => setName(event.target.value)}
        aria-label="Name"
      />
      <button onClick={next}>Next</button>
      <p>Letter {item}</p>
    </>
  )
}
