import { useRef, useState } from 'react'
import { flushSync } from 'react-dom'

export default function App() {
  const [isRenaming, setIsRenaming] = useState(false)
  const field = useRef<HTMLInputElement>(null)

  function rename() {
    flushSync(() => setIsRenaming(true))
    field.current?.focus()
  }

  return (
    <>
      <button onClick={rename}>Rename</button>
      {isRenaming && <input ref={field} aria-label="New name" />}
    </>
  )
}
