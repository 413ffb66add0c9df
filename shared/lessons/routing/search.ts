export async function searchPlanets(q: string): Promise<string[]> {
  const query = new URLSearchParams({ q })
  const response = await fetch(`/api/planets?${query}`)
  if (!response.ok) throw new Error(`Status ${response.status}`)
  const planets: { name: string }[] = await response.json()
  return planets.map((planet) => planet.name)
}
