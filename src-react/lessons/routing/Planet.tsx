import { useLoaderData, type LoaderFunctionArgs } from 'react-router'
import { fetchPlanet } from '../../../shared/lessons/routing/api'

export function loader({ params }: LoaderFunctionArgs) {
  return fetchPlanet(params.id!)
}

export default function Planet() {
  const planet = useLoaderData<typeof loader>()

  return (
    <p className="card">
      A year on {planet.name} lasts {planet.daysInYear} days.
    </p>
  )
}
