import { useEffect, useState } from 'react'

export default function App() {
  const [page, setPage] = useState(1)
  const [rows, setRows] = useState([])

  useEffect(() => {
    async function load() {
      setRows(await (await fetch(`/rows?page=${page}`)).json())
    }
    load()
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
