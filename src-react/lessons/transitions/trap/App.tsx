import { useState, ViewTransition } from 'react'
import '../slide.css'
import '../../../../shared/lessons/transitions/riddle.css'

export default function App() {
  const [isOpen, setIsOpen] = useState(false)

  function toggle() {
    // Wrong: an urgent update, which ViewTransition ignores.
    setIsOpen(!isOpen)
  }

  return (
    <section className="riddle">
      <h2>What has keys but no locks?</h2>
      <button aria-expanded={isOpen} onClick={toggle}>
        Answer
      </button>
      {isOpen && (
        <ViewTransition enter="slide-in" exit="slide-out">
          <p className="card">A piano.</p>
        </ViewTransition>
      )}
    </section>
  )
}
