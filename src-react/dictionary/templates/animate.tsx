import { startTransition, useState, ViewTransition } from 'react'

export function Fade() {
  const [isOpen, setIsOpen] = useState(false)
  const toggle = () => startTransition(() => setIsOpen(!isOpen))

  return (
    <>
      <button onClick={toggle}>Toggle</button>
      {isOpen && (
        <ViewTransition>
          <p>Hello</p>
        </ViewTransition>
      )}
    </>
  )
}
