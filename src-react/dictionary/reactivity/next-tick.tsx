import { useRef, useState } from 'react'
import { flushSync } from 'react-dom'

export function Edit() {
  const [isOpen, setIsOpen] = useState(false)
  const input = useRef<HTMLInputElement>(null)

  function open() {
    flushSync(() => setIsOpen(true))
    input.current?.focus()
  }

  return (
    <>
      <button onClick={open}>Edit</button>
      {isOpen && <input ref={input} />}
    </>
  )
}
