import type { Note } from '../result'

/** Lessons, from the one that would surprise a Vue developer most. Any other comes after them. */
const BY_SURPRISE = [
  'snapshots-and-batching',
  'lifecycle',
  'fetching',
  'watch-patterns',
  'watchers',
  'setup-runs-once',
  'immutability',
  'preserving-state',
  'lifting-state',
  'rerenders',
  'v-model-inputs',
  'attrs',
  'template-refs',
]

const rankOf = ({ lesson = '' }: Note): number =>
  BY_SURPRISE.indexOf(lesson) + 1 || BY_SURPRISE.length + 1

/** One file's notes: all that need a person, then the first of each other kind, most surprising first. */
export function arrangeNotes(notes: Note[]): Note[] {
  const inOrder = notes.toSorted((a, b) => a.line - b.line)
  const kinds = new Map<string, Note>()
  for (const note of inOrder.filter(({ kind }) => kind === 'explained')) {
    const kind = note.message.replace(/`[^`]*`/g, '')
    if (!kinds.has(kind)) kinds.set(kind, note)
  }
  return [
    ...inOrder.filter(({ kind }) => kind === 'manual'),
    ...[...kinds.values()].sort((a, b) => rankOf(a) - rankOf(b)),
  ]
}
