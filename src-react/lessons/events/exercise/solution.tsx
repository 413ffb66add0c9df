import {
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type SubmitEvent,
} from 'react'

export default function App() {
  const [status, setStatus] = useState('Draft')

  function handleSubmit(event: SubmitEvent) {
    event.preventDefault()
    setStatus('Saved')
  }

  function handleKeyDown(event: KeyboardEvent) {
    if (event.key === 'Escape') setStatus('Cancelled')
  }

  function handleDelete(event: MouseEvent) {
    if (event.shiftKey) setStatus('Deleted')
  }

  return (
    <form onSubmit={handleSubmit}>
      <h2>Status: {status}</h2>
      <label>
        Title <input onKeyDown={handleKeyDown} />
      </label>
      <div className="row">
        <button>Save</button>
        <button type="button" onClick={handleDelete}>
          Delete
        </button>
      </div>
      <p className="muted">Hold Shift to delete.</p>
    </form>
  )
}
