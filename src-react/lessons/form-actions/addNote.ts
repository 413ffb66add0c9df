import {
  postNote,
  type Note,
} from '../../../shared/lessons/form-actions/notes'

interface State {
  notes: Note[]
  draft?: string
  error?: string
}

export async function addNote(
  { notes }: State,
  text: string,
): Promise<State> {
  try {
    return { notes: [...notes, await postNote(text)] }
  } catch {
    return { notes, draft: text, error: 'Not saved. Try again.' }
  }
}
