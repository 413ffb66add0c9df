import type { Note } from '../result'

export interface Cause {
  /** The message of its first note. */
  message: string
  notes: Note[]
}

/** The manual notes by what causes them, commonest first. */
export function causesOf(notes: Note[]): Cause[] {
  const causes = new Map<string, Cause>()
  for (const note of notes.filter(({ kind }) => kind === 'manual')) {
    const key = note.message.replace(/`[^`]*`(?! is made for Vue)/g, '')
    if (!causes.has(key)) causes.set(key, { message: note.message, notes: [] })
    causes.get(key)!.notes.push(note)
  }
  return [...causes.values()].sort((a, b) => b.notes.length - a.notes.length)
}
