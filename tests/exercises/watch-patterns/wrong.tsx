import { useState } from 'react'

export default function App() {
  const [shelf, setShelf] = useState('Fiction')
  const [page, setPage] = useState(3)
  const [log, setLog] = useState<string[]>([])
  const [hasTurned, setHasTurned] = useState(false)

  function note(text: string) {
    setLog((items) => [...items, text])
  }

  function turnTo(next: number) {
    if (!hasTurned) note('Bookmark moved')
    setHasTurned(true)
    setPage(next)
  }

  function changeShelf(next: string) {
    note(`${shelf} to ${next}`)
    setShelf(next)
    setPage(1)
  }

  return (
    <>
      <div className="row">
        <select aria-label="Shelf" value={shelf} onChange={(e) => changeShelf(e.target.value)}>
          <option>Fiction</option>
          <option>Poetry</option>
          <option>Travel</option>
        </select>
        <button onClick={() => turnTo(page + 1)}>Next page</button>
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
