import { use } from 'react'
import { fetchPlanet } from '../../../shared/lessons/suspense-and-errors/planets'

// Every render for an id has to get the same promise.
const cache = new Map<number, ReturnType<typeof fetchPlanet>>()

function cachedPlanet(id: number) {
  const promise = cache.get(id) ?? fetchPlanet(id)
  cache.set(id, promise)
  return promise
}

export default function Planet({ id }: { id: number }) {
  const planet = use(cachedPlanet(id))

  return (
    <p className="card">
      A year on {planet.name} lasts {planet.daysInYear} days.
    </p>
  )
}
