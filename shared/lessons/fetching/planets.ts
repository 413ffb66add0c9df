export interface Planet {
  id: number
  name: string
  daysInYear: number
}

export type Status = 'loading' | 'ready' | 'failed'

export async function searchPlanets(
  query: string,
  signal?: AbortSignal,
): Promise<Planet[]> {
  const response = await fetch(
    `/api/planets?q=${encodeURIComponent(query)}`,
    { signal },
  )
  // `fetch` does not reject for a 404 or a 500.
  if (!response.ok) throw new Error(`Status ${response.status}`)
  return response.json()
}

export async function getPlanet(
  id: string,
  signal?: AbortSignal,
): Promise<Planet> {
  const response = await fetch(`/api/planets/${id}`, { signal })
  if (!response.ok) throw new Error(`Status ${response.status}`)
  return response.json()
}
