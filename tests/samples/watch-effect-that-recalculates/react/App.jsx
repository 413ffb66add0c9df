import { useState } from 'react'

const names = ['Ada', 'Grace']

export default function App() {
  const [query, setQuery] = useState('')
  const shown = names.filter((name) => name.includes(query))

  return (
    <>
      <input
        value={query}
        onChange={(event) => setQuery(event.target.value)}
        aria-label="Search"
      />
      <p>Found {shown.join()}.</p>
    </>
  )
}
