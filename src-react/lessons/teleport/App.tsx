import { useState } from 'react'
import Toast from './Toast'
import '../../../shared/lessons/teleport/ticket.css'

export default function App() {
  const [isSaved, setIsSaved] = useState(false)

  function report() {
    console.log('The card heard a click')
  }

  return (
    <section className="card ticket" onClick={report}>
      <h2>Night train to Vienna</h2>
      <button onClick={() => setIsSaved(true)}>Save ticket</button>
      {isSaved && <Toast onDismiss={() => setIsSaved(false)} />}
    </section>
  )
}
