import { useState } from 'react'

export default function App() {
  const [shelf, setShelf] = useState('Fiction')
  const [page, setPage] = useState(3)
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  const [log, setLog] = useState<string[]>([])

  return (
    <>
      <div className="row">
        <select
          aria-label="Shelf"
          value={shelf}
          onChange={(e) => setShelf(e.target.value)}
        >
          <option>Fiction</option>
          <option>Poetry</option>
          <option>Travel</option>
        </select>
        <button onClick={() => setPage(page + 1)}>Next page</button>
        Page {page}
      </div>
      <ul>
        {log.map((text, index) => (
          <li key={index}>{text}</li>
        ))}
      </ul>
    </>
  )
}
