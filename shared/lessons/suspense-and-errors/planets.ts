export interface Planet {
  name: string
  daysInYear: number
}

export async function fetchPlanet(id: number): Promise<Planet> {
  console.log('Fetching planet', id)
  const response = await fetch(`/api/planets/${id}`)
  if (!response.ok) throw new Error(`Status ${response.status}`)
  return response.json()
}

export const choices = [
  { id: 3, name: 'Earth' },
  { id: 4, name: 'Mars' },
  { id: 9, name: 'Pluto' },
]
