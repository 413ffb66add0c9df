import { useEffect, useState } from 'react'

export default function App() {
  const [search, setSearch] = useState({ term: 'oak', hits: [] })

  useEffect(() => {
    let ignore = false
    async function run() {
      const value = await (await fetch(`/trees?q=${search.term}`)).json()
      if (!ignore) setSearch((previous) => ({ ...previous, hits: value }))
    }
    run()
    return () => {
      ignore = true
    }
  }, [search.term])

  return (
    <>
      <input
        value={search.term}
        onChange={(event) => setSearch({ ...search, term: event.target.value })}
        aria-label="Tree"
      />
      {search.hits.map((hit) => (
        <p key={hit.id}>{hit.name}</p>
      ))}
    </>
  )
}
