import { useEffect, useState } from 'react'

interface Result<T> {
  url: string
  attempt: number
  data?: T
  hasFailed?: boolean
}

function useJson<T>(url: string) {
  const [attempt, setAttempt] = useState(0)
  const [result, setResult] = useState<Result<T>>()

  useEffect(() => {
    const controller = new AbortController()
    const { signal } = controller

    async function load() {
      try {
        const response = await fetch(url, { signal })
        if (!response.ok) throw new Error(`Status ${response.status}`)
        setResult({ url, attempt, data: await response.json() })
      } catch {
        if (signal.aborted) return
        setResult({ url, attempt, hasFailed: true })
      }
    }

    load()
    return () => controller.abort()
  }, [url, attempt])

  const isCurrent = result?.url === url && result.attempt === attempt
  return {
    data: isCurrent ? result.data : undefined,
    hasFailed: isCurrent && result.hasFailed === true,
    reload: () => setAttempt(attempt + 1),
  }
}

export default function App() {
  const [id, setId] = useState(1)
  const { data, hasFailed, reload } = useJson<{ name: string }>(`/api/planets/${id}`)

  return (
    <>
      <h2>{hasFailed ? 'Could not load' : (data?.name ?? 'Loading…')}</h2>
      <div className="row">
        <button onClick={() => setId((id % 8) + 1)}>Next planet</button>
        <button disabled={!hasFailed} onClick={reload}>
          Try again
        </button>
      </div>
    </>
  )
}
