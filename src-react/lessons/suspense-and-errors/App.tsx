import { lazy, Suspense, useState } from 'react'
import ErrorBoundary from './ErrorBoundary'
import { choices } from '../../../shared/lessons/suspense-and-errors/planets'

const Planet = lazy(() => import('./Planet'))

export default function App() {
  const [id, setId] = useState(3)

  return (
    <>
      <div className="row">
        {choices.map((choice) => (
          <button
            key={choice.id}
            aria-pressed={choice.id === id}
            onClick={() => setId(choice.id)}
          >
            {choice.name}
          </button>
        ))}
      </div>
      <ErrorBoundary
        key={id}
        fallback={<p role="alert">Could not load it.</p>}
      >
        <Suspense fallback={<p className="muted">Loading…</p>}>
          <Planet id={id} />
        </Suspense>
      </ErrorBoundary>
    </>
  )
}
