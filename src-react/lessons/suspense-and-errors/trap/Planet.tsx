import { use } from 'react'
import { fetchPlanet } from '../../../../shared/lessons/suspense-and-errors/planets'

export default function Planet({ id }: { id: number }) {
  // Wrong: each attempt to render makes a new promise.
  const planet = use(fetchPlanet(id))

  return (
    <p className="card">
      A year on {planet.name} lasts {planet.daysInYear} days.
    </p>
  )
}
