interface Planet {
  name: string
  daysInYear: number
}

interface Note {
  id: number
  text: string
}

// A query fails only if its function throws.
async function request<T>(url: string, method = 'GET'): Promise<T> {
  const response = await fetch(url, { method })
  if (!response.ok) throw new Error(`Status ${response.status}`)
  return response.json()
}

export const getNotes = () => request<Note[]>('/api/notes')

export function getPlanet(id: number) {
  return request<Planet>(`/api/planets/${id}`)
}

export function deleteNote(id: number) {
  return request(`/api/notes/${id}`, 'DELETE')
}
