export interface Note {
  id: number
  text: string
}

async function request<T>(url: string, init?: RequestInit): Promise<T> {
  const response = await fetch(url, init)
  if (!response.ok) throw new Error(`Status ${response.status}`)
  return response.json()
}

export const getNotes = () => request<Note[]>('/api/notes')

export function postNote(text: string) {
  return request<Note>('/api/notes', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ text }),
  })
}

export function deleteNote(id: number) {
  return request(`/api/notes/${id}`, { method: 'DELETE' })
}
