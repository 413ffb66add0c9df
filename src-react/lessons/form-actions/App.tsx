import { useActionState, useOptimistic } from 'react'
import { addNote } from './addNote'

export default function App() {
  const [state, add, isPending] = useActionState(addNote, { notes: [] })
  const [saving, setSaving] = useOptimistic('')

  function submit(data: FormData) {
    const text = String(data.get('text'))
    setSaving(text)
    add(text)
  }

  return (
    <form action={submit}>
      <div className="row">
        <label>
          Note
          <input
            name="text"
            defaultValue={state.draft ?? ''}
            required
          />
        </label>
        <button disabled={isPending}>Add</button>
      </div>
      {state.error && <p role="alert">{state.error}</p>}
      <ul>
        {state.notes.map((note) => (
          <li key={note.id}>{note.text}</li>
        ))}
        {saving && <li className="muted">{saving} (saving…)</li>}
      </ul>
    </form>
  )
}
