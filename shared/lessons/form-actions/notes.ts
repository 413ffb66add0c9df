export interface Note {
  id: number
  text: string
}

export async function postNote(text: string): Promise<Note> {
  const response = await fetch('/api/notes', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ text }),
  })
  if (!response.ok) throw new Error(`Status ${response.status}`)
  return response.json()
}
