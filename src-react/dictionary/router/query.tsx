import { useSearchParams } from 'react-router'

export function Sort() {
  const [params, setParams] = useSearchParams()

  return (
    <button onClick={() => setParams({ sort: 'name' })}>
      {params.get('sort')}
    </button>
  )
}
