async function get<T>(url: string): Promise<T> {
  const response = await fetch(url)
  if (!response.ok) throw new Error(`Status ${response.status}`)
  return response.json()
}

export const fetchNotes = () =>
  get<{ id: number; text: string }[]>('/api/notes')

export const fetchPlanet = () => get<{ name: string }>('/api/planets/6')
