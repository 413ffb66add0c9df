import { useState } from 'react'

export default function App() {
  const [isOpen, setIsOpen] = useState(false)

  return (
    <>
      <a
        href="#"
        onClick={(event) => {
          event.preventDefault()
          setIsOpen(!isOpen)
        }}
      >
        Details
      </a>
      {isOpen && <p>Shown</p>}
    </>
  )
}
