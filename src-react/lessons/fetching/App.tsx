import { useEffect, useState, type ChangeEvent } from 'react'
import {
  searchPlanets,
  type Planet,
  type Status,
} from '../../../shared/lessons/fetching/planets'

export default function App() {
  const [query, setQuery] = useState('')
  const [planets, setPlanets] = useState<Planet[]>([])
  const [status, setStatus] = useState<Status>('loading')

  useEffect(() => {
    const controller = new AbortController()

    searchPlanets(query, controller.signal)
      .then((found) => {
        setPlanets(found)
        setStatus('ready')
      })
      .catch(() => {
        if (!controller.signal.aborted) setStatus('failed')
      })

    return () => controller.abort()
  }, [query])

  function search(event: ChangeEvent<HTMLInputElement>) {
    setQuery(event.target.value)
    setStatus('loading')
  }

  return (
    <>
      <label>
        Search planets <input value={query} onChange={search} />
      </label>
      {status === 'loading' && <p className="muted">Loading…</p>}
      {status === 'failed' && <p role="alert">The search failed.</p>}
      {status === 'ready' && (
        <ul>
          {planets.map((planet) => (
            <li key={planet.id}>{planet.name}</li>
          ))}
        </ul>
      )}
    </>
  )
}
