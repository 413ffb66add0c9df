import { Suspense, use } from 'react'
import ErrorBoundary from './ErrorBoundary'
import {
  fetchNotes,
  fetchPlanet,
} from '../../../../shared/lessons/suspense-and-errors/dashboard'

const notesPromise = fetchNotes()
const planetPromise = fetchPlanet()

function Notes() {
  const notes = use(notesPromise)

  return (
    <ul>
      {notes.map((note) => (
        <li key={note.id}>{note.text}</li>
      ))}
    </ul>
  )
}

function Planet() {
  const planet = use(planetPromise)

  return <p>Planet of the day: {planet.name}</p>
}

export default function App() {
  return (
    <>
      <h2>Today</h2>
      <ErrorBoundary fallback={<p role="alert">No notes today</p>}>
        <Suspense fallback={<p>Loading notes…</p>}>
          <Notes />
        </Suspense>
      </ErrorBoundary>
      <ErrorBoundary fallback={<p role="alert">No planet today</p>}>
        <Suspense fallback={<p>Loading planet…</p>}>
          <Planet />
        </Suspense>
      </ErrorBoundary>
    </>
  )
}
