import { useState } from 'react'
import { useDebounced } from '../useDebounced'

function selectText(input: HTMLInputElement | null) {
  input?.focus()
  input?.select()
}

export default function App() {
  const [title, setTitle] = useState('Summer trip')
  const [isEditing, setIsEditing] = useState(false)
  // Wrong: some renders call this hook and others do not.
  // eslint-disable-next-line react-hooks/rules-of-hooks
  const heading = isEditing ? useDebounced(title, 500) : title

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
