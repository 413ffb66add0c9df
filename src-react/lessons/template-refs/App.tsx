import { useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import NameField, { type NameFieldHandle } from './NameField'

export default function App() {
  const [name, setName] = useState('Summer')
  const [isEditing, setIsEditing] = useState(false)
  const field = useRef<NameFieldHandle>(null)
  const button = useRef<HTMLButtonElement>(null)

  function rename() {
    flushSync(() => setIsEditing(true))
    field.current?.selectAll()
  }

  function finish() {
    setIsEditing(false)
    button.current?.focus()
  }

  return (
    <>
      <h2>{name}</h2>
      <button ref={button} onClick={rename}>
        Rename
      </button>
      {isEditing && (
        <div className="card">
          <NameField ref={field} value={name} onChange={setName} />
          <button onClick={finish}>Done</button>
        </div>
      )}
    </>
  )
}
