import { useEffect, useState, type ChangeEvent } from 'react'
import { BOOKS } from '../../../shared/lessons/derived-values/books'

export default function App() {
  const [search, setSearch] = useState('')
  const [page, setPage] = useState(1)

  const found = BOOKS.filter((title) => title.toLowerCase().includes(search.toLowerCase()))
  const pages = Math.ceil(found.length / 3) || 1
  const shown = found.slice((page - 1) * 3, page * 3)

  useEffect(() => setPage(1), [search])

  function handleSearch(event: ChangeEvent<HTMLInputElement>) {
    setSearch(event.target.value)
  }

  return (
    <>
      <label>
        Search <input value={search} onChange={handleSearch} />
      </label>
      <ul>
        {shown.map((title) => (
          <li key={title}>{title}</li>
        ))}
      </ul>
      <div className="row">
        <button disabled={page === 1} onClick={() => setPage(page - 1)}>
          Previous
        </button>
        <p>
          Page {page} of {pages}
        </p>
        <button disabled={page === pages} onClick={() => setPage(page + 1)}>
          Next
        </button>
      </div>
    </>
  )
}
