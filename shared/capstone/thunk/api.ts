import type { Task } from 'vue-react-tandem/tasks'

export async function fetchTasks(): Promise<Task[]> {
  const response = await fetch('/api/notes')
  if (!response.ok) throw new Error(`Status ${response.status}`)
  const notes: { id: number; text: string }[] = await response.json()
  return notes.map(({ id, text }) => ({
    id: `note-${id}`,
    title: text,
    completed: false,
  }))
}
