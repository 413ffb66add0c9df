import { Suspense, use } from 'react'
import {
  fetchNotes,
  fetchPlanet,
} from '../../../../shared/lessons/suspense-and-errors/dashboard'

function Notes() {
  const notes = use(fetchNotes())

  return (
    <ul>
      {notes.map((note) => (
        <li key={note.id}>{note.text}</li>
      ))}
    </ul>
  )
}

function Planet() {
  const planet = use(fetchPlanet())

  return <p>Planet of the day: {planet.name}</p>
}

export default function App() {
  return (
    <>
      <h2>Today</h2>
      <Suspense fallback={<p>Loading…</p>}>
        <Notes />
        <Planet />
      </Suspense>
    </>
  )
}
