export interface Planet {
  name: string
  daysInYear: number
}

export const session = { isSignedIn: false }

export function toggleSession() {
  session.isSignedIn = !session.isSignedIn
}

export async function fetchPlanet(id: string): Promise<Planet> {
  console.log('Fetching planet', id)
  const response = await fetch(`/api/planets/${id}`)
  if (!response.ok) throw new Error(`Status ${response.status}`)
  return response.json()
}
