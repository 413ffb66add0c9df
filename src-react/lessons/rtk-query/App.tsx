import { useAddNoteMutation, useGetNotesQuery } from './notes'

export default function App() {
  const { data: notes, isLoading, isError } = useGetNotesQuery()
  const [addNote, { isError: saveFailed }] = useAddNoteMutation()

  return (
    <>
      <div className="row">
        <button onClick={() => addNote('Buy stamps')}>
          Add a note
        </button>
        {saveFailed && <p role="alert">Could not save</p>}
        {isError && <p role="alert">Could not load</p>}
        {isLoading && <p>Loading…</p>}
      </div>
      <ul>
        {notes?.map(({ id, text }) => (
          <li key={id}>{text}</li>
        ))}
      </ul>
    </>
  )
}
