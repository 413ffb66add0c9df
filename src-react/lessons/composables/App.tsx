import { useState } from 'react'
import { useDebounced } from './useDebounced'

function selectText(input: HTMLInputElement | null) {
  input?.focus()
  input?.select()
}

export default function App() {
  const [title, setTitle] = useState('Summer trip')
  const [isEditing, setIsEditing] = useState(false)
  const heading = useDebounced(title, 500)

  return (
    <>
      <h2>{heading}</h2>
      {isEditing && (
        <label>
          Title
          <input
            ref={selectText}
            value={title}
            onChange={(event) => setTitle(event.target.value)}
          />
        </label>
      )}
      <button onClick={() => setIsEditing(!isEditing)}>
        {isEditing ? 'Done' : 'Rename'}
      </button>
    </>
  )
}
