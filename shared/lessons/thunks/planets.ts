export interface Planet {
  id: number
  name: string
  daysInYear: number
}

export const CHOICES = [
  { id: 1, name: 'Mercury' },
  { id: 3, name: 'Earth' },
  { id: 4, name: 'Mars' },
]

export async function getPlanet(id: number): Promise<Planet> {
  const response = await fetch(`/api/planets/${id}`)
  if (!response.ok) throw new Error(`Status ${response.status}`)
  return response.json()
}
