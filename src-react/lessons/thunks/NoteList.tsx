import { useEffect } from 'react'
import { loadNotes, removeNote } from './notes'
import { useAppDispatch, useAppSelector } from './store'

export default function NoteList() {
  const notes = useAppSelector((state) => state.notes)
  const dispatch = useAppDispatch()

  useEffect(() => {
    dispatch(loadNotes())
  }, [dispatch])

  return (
    <>
      <ul>
        {notes.items.map(({ id, text }) => (
          <li key={id} className="row">
            <button
              aria-label={`Remove ${text}`}
              onClick={() => dispatch(removeNote(id))}
            >
              Remove
            </button>
            {text}
          </li>
        ))}
      </ul>
      <div className="row">
        <button onClick={() => dispatch(loadNotes())}>Reload</button>
        {notes.isLoading && <p role="status">Loading…</p>}
        {notes.error && <p role="alert">{notes.error}</p>}
      </div>
    </>
  )
}
