import { useEffect, useState } from 'react'

interface Book {
  id: number
  name: string
}

export default function App() {
  const [books, setBooks] = useState<Book[]>([])
  const [isLoading, setIsLoading] = useState(true)
  const [problem, setProblem] = useState('')

  useEffect(() => {
    let ignore = false

    async function loadBooks() {
      try {
        const reply = await fetch('/books')
        const data = await reply.json()
        if (!ignore) setBooks(data)
      } catch {
        if (!ignore) setProblem('The shelf is out of reach.')
      } finally {
        if (!ignore) setIsLoading(false)
      }
    }
    loadBooks()
    return () => {
      ignore = true
    }
  }, [])

  if (isLoading) {
    return <p>Loading</p>
  }

  if (problem) {
    return <p>{problem}</p>
  }

  return (
    <ul>
      {books.map((book) => (
        <li key={book.id}>{book.name}</li>
      ))}
    </ul>
  )
}
