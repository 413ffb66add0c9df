import {
  QueryClient,
  QueryClientProvider,
  useQuery,
} from '@tanstack/react-query'
import {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  deleteNote,
  getNotes,
} from '../../../../shared/lessons/server-state/api'

function Notes() {
  return <p>Loading…</p>
}

function Count() {
  const { data } = useQuery({ queryKey: ['notes'], queryFn: getNotes })

  return <p className="badge">Notes: {data?.length}</p>
}

const client = new QueryClient()

export default function App() {
  return (
    <QueryClientProvider client={client}>
      <Count />
      <Notes />
    </QueryClientProvider>
  )
}
