import {
  QueryClient,
  QueryClientProvider,
  useMutation,
  useQuery,
  useQueryClient,
} from '@tanstack/react-query'
import { deleteNote, getNotes } from './api'

function Notes() {
  const queryClient = useQueryClient()
  const { data, isPending, isError } = useQuery({ queryKey: ['notes'], queryFn: getNotes })
  const removal = useMutation({
    mutationFn: deleteNote,
    onSuccess: () => queryClient.invalidateQueries({ queryKey: ['note'] }),
  })

  if (isPending) return <p>Loading…</p>
  if (isError) return <p role="alert">Could not load them</p>
  return (
    <>
      <div className="row">
        {data.map(({ id, text }) => (
          <button key={id} onClick={() => removal.mutate(id)}>
            Remove {text}
          </button>
        ))}
      </div>
      {removal.isError && <p role="alert">Could not remove it</p>}
    </>
  )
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
