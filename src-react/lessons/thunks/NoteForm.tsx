import { useState, type SubmitEvent } from 'react'
import { addNote } from './notes'
import { useAppDispatch } from './store'

type Status = 'idle' | 'saving' | 'failed'

export default function NoteForm() {
  const dispatch = useAppDispatch()
  const [text, setText] = useState('')
  const [status, setStatus] = useState<Status>('idle')

  async function submit(event: SubmitEvent) {
    event.preventDefault()
    setStatus('saving')
    try {
      await dispatch(addNote(text)).unwrap()
      setText('')
      setStatus('idle')
    } catch {
      setStatus('failed')
    }
  }

  return (
    <form className="row" onSubmit={submit}>
      <input
        value={text}
        onChange={(event) => setText(event.target.value)}
        aria-label="New note"
        placeholder="New note"
        required
      />
      <button disabled={status === 'saving'}>Add</button>
      {status === 'failed' && (
        <p role="alert">Could not save the note</p>
      )}
    </form>
  )
}
