import { useState } from 'react'
import { useMutation, useQueryClient } from '@tanstack/react-query'
import { useShelf } from './useShelf'

export default function App() {
  const [shelf, setShelf] = useState(1)
  const [saved, setSaved] = useState('')
  const client = useQueryClient()
  const { data: books, isPending } = useShelf(shelf)
  const count = books?.length ?? 0

  const { isSuccess, mutate } = useMutation({
    mutationFn: (name: string) =>
      fetch('/books', { method: 'POST', body: JSON.stringify({ name }) }),
    onSuccess: (_, name) => {
      setSaved(`${name} is on shelf ${shelf}`)
      client.invalidateQueries({ queryKey: ['shelf', shelf] })
    },
  })

  return (
    <>
      <button onClick={() => setShelf(shelf + 1)}>Next</button>
      {!isSuccess && <button onClick={() => mutate('Emma')}>Add</button>}
      {isPending ? (
        <p>Loading</p>
      ) : (
        books?.map((book) => <p key={book.name}>{book.name}</p>)
      )}
      <p>
        {count} in all. {saved}
      </p>
    </>
  )
}
