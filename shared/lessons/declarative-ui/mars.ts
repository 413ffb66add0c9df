export type Lookup =
  | { status: 'idle' | 'looking' | 'failed' }
  | { status: 'found'; days: number }

export async function fetchDays(): Promise<number> {
  const response = await fetch('/api/planets/4')
  if (!response.ok) throw new Error(`Status ${response.status}`)
  const mars: { daysInYear: number } = await response.json()
  return mars.daysInYear
}
