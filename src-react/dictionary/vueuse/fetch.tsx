import { useQuery } from '@tanstack/react-query'
import { getUser } from '../parts/api'

export function Name({ id }: { id: string }) {
  const { data: user } = useQuery({
    queryKey: ['user', id],
    queryFn: () => getUser(id),
  })

  return <p>{user?.name}</p>
}
