import {
  QueryClient,
  QueryClientProvider,
  useQuery,
} from '@tanstack/react-query'
import { getUser } from '../parts/api'

function Name({ id }: { id: string }) {
  const { data: user } = useQuery({
    queryKey: ['user', id],
    queryFn: () => getUser(id),
  })

  return <p>{user?.name}</p>
}

const client = new QueryClient()

export function App({ id }: { id: string }) {
  return (
    <QueryClientProvider client={client}>
      <Name id={id} />
    </QueryClientProvider>
  )
}
