import { useState } from 'react'
import Toast from '../Toast'
import '../../../../shared/lessons/teleport/ticket.css'

export default function App() {
  const [isSaved, setIsSaved] = useState(false)

  return (
    // Wrong: clicks in the toast bubble to this handler too.
    <section className="card ticket" onClick={() => setIsSaved(true)}>
      <h2>Night train to Vienna</h2>
      <button>Save ticket</button>
      {isSaved && <Toast onDismiss={() => setIsSaved(false)} />}
    </section>
  )
}
