import { useState } from 'react'

export default function Editor() {
  const [status, setStatus] = useState('Draft')

  return (
    <form
      action={() => setStatus('Saved')}
      onKeyUp={({ code }) => code === 'Escape' && setStatus('Cancelled')}
    >
      <input aria-label="Title" />
      <input type="submit" value="Save" />
      <button type="button" onClick={(e) => e.getModifierState('Shift') && setStatus('Deleted')}>
        Delete
      </button>
      <output>Status: {status}</output>
    </form>
  )
}
