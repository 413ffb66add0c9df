import { useState } from 'react'

export default function App() {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  const [status, setStatus] = useState('Draft')

  return (
    <form>
      <h2>Status: {status}</h2>
      <label>
        Title <input />
      </label>
      <div className="row">
        <button>Save</button>
        <button type="button">Delete</button>
      </div>
      <p className="muted">Hold Shift to delete.</p>
    </form>
  )
}
