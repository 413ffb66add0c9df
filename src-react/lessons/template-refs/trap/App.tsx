import { useRef, useState } from 'react'
import { flushSync } from 'react-dom'

function NameField() {
  return (
    <label>
      Album name <input defaultValue="Summer" />
    </label>
  )
}

export default function App() {
  const [isEditing, setIsEditing] = useState(false)
  const field = useRef<HTMLElement>(null)

  function rename() {
    flushSync(() => setIsEditing(true))
    console.log('The ref holds', field.current)
    field.current?.querySelector('input')?.focus()
  }

  return (
    <>
      <button onClick={rename}>Rename</button>
      {/* Wrong: NameField does nothing with its ref prop. */}
      {/* @ts-expect-error The mistake that this trap shows. */}
      {isEditing && <NameField ref={field} />}
    </>
  )
}
