import { useEffect, useState } from 'react'

export default function App() {
  const [search, setSearch] = useState({ term: 'oak', hits: [] })

  useEffect(() => {
    async function run() {
      const value = await (await fetch(`/trees?q=${search.term}`)).json()
      setSearch((previous) => ({ ...previous, hits: value }))
    }
    run()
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
