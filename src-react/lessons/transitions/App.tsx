import { startTransition, useState, ViewTransition } from 'react'
import './slide.css'
import '../../../shared/lessons/transitions/riddle.css'

function report() {
  const isThere = document.getElementById('answer') !== null
  console.log('Leaving. Still in the DOM:', isThere)
}

export default function App() {
  const [isOpen, setIsOpen] = useState(false)

  function toggle() {
    startTransition(() => setIsOpen((wasOpen) => !wasOpen))
  }

  return (
    <section className="riddle">
      <h2>What has keys but no locks?</h2>
      <button aria-expanded={isOpen} onClick={toggle}>
        Answer
      </button>
      {isOpen && (
        <ViewTransition
          enter="slide-in"
          exit="slide-out"
          onExit={report}
        >
          <p id="answer" className="card">
            A piano.
          </p>
        </ViewTransition>
      )}
    </section>
  )
}
