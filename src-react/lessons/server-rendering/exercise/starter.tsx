import { useState } from 'react'
import { createRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { openPage } from '../../../../shared/lessons/server-rendering/browser'
import { issueTicket } from '../../../../shared/lessons/server-rendering/tickets'

function App() {
  const [ticket] = useState(issueTicket)
  const [isHere, setIsHere] = useState(false)

  return (
    <section className="card">
      <h2>Ticket {ticket}</h2>
      <p>{isHere ? 'Checked in' : 'Waiting'}</p>
      <button onClick={() => setIsHere(true)}>Check in</button>
    </section>
  )
}

function handleRequest() {
  return { html: renderToString(<App />), json: '{}' }
}

openPage(handleRequest(), (root) => {
  createRoot(root).render(<App />)
})
