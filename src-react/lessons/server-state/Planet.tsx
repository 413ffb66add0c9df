import { useQuery } from '@tanstack/react-query'
import { getPlanet } from '../../../shared/lessons/server-state/api'

export default function Planet({ id }: { id: number }) {
  const { data, isPending, isError } = useQuery({
    queryKey: ['planet', id],
    queryFn: () => getPlanet(id),
    staleTime: 60_000,
  })

  if (isPending) return <p>Loading…</p>
  if (isError) return <p role="alert">Could not load it</p>
  return (
    <p>
      A year on {data.name} lasts {data.daysInYear} days
    </p>
  )
}
