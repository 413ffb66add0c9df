import { useEffect, useState } from 'react'

export default function App() {
  const [page, setPage] = useState(1)
  const [rows, setRows] = useState([])

  useEffect(() => {
    let ignore = false

    async function load() {
      const data = await (await fetch(`/rows?page=${page}`)).json()
      if (!ignore) setRows(data)
    }
    load()
    return () => {
      ignore = true
    }
  }, [page])

  return (
    <>
      <button onClick={() => setPage(page + 1)}>Next</button>
      {rows.map((row) => (
        <p key={row.id}>{row.name}</p>
      ))}
    </>
  )
}
