import { QueryClient, useQuery } from '@tanstack/react-query'
import { getUser } from '../parts/api'

// Usually a QueryClientProvider gives the client.
const client = new QueryClient()

export function Name({ id }: { id: string }) {
  const { data: user } = useQuery(
    { queryKey: ['user', id], queryFn: () => getUser(id) },
    client,
  )

  return <p>{user?.name}</p>
}
