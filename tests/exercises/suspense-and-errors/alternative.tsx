import { Suspense, use } from 'react'
import { fetchNotes, fetchPlanet } from './dashboard'
import ErrorBoundary from './ErrorBoundary'

const started = new Map()

function Result({ load, children }) {
  if (!started.has(load)) started.set(load, load())
  return children(use(started.get(load)))
}

function Panel({ name, ...rest }) {
  return (
    <section>
      <Suspense fallback={`Loading ${name}...`}>
        <ErrorBoundary fallback={`No ${name} today`}>
          <Result {...rest} />
        </ErrorBoundary>
      </Suspense>
    </section>
  )
}

export default function Dashboard() {
  return (
    <main>
      <Panel name="planet" load={fetchPlanet}>
        {(planet) => planet.name}
      </Panel>
      <Panel name="notes" load={fetchNotes}>
        {(notes) => notes.map((note) => note.text).join(', ')}
      </Panel>
    </main>
  )
}
