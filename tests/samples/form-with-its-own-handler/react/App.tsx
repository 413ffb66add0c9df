import { useState } from 'react'
import NoteForm from './NoteForm'

export default function App() {
  const [notes, setNotes] = useState<string[]>([])

  return (
    <>
      <NoteForm onAdded={(note) => setNotes([...notes, note])} />
      <p>{notes.join()}</p>
    </>
  )
}
