import { useState } from 'react'

function useJson<T>(url: string) {
  return {
    data: undefined as T | undefined,
    hasFailed: false,
    reload: () => console.log('Fetch', url),
  }
}

export default function App() {
  const [id, setId] = useState(1)
  const { data, hasFailed, reload } = useJson<{ name: string }>(
    `/api/planets/${id}`,
  )

  return (
    <>
      <h2>
        {hasFailed ? 'Could not load' : (data?.name ?? 'Loading…')}
      </h2>
      <div className="row">
        <button onClick={() => setId((id % 8) + 1)}>Next planet</button>
        <button disabled={!hasFailed} onClick={reload}>
          Try again
        </button>
      </div>
    </>
  )
}
