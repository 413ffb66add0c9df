import { createContext, StrictMode, use, useReducer } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { openPage } from '../../../shared/lessons/server-rendering/browser'
import { issueTicket } from '../../../shared/lessons/server-rendering/tickets'

const Ticket = createContext(0)

function Desk() {
  const [isHere, arrive] = useReducer(() => true, false)
  return (
    <div>
      Ticket <b>{use(Ticket)}</b>{' '}
      {isHere ? <i>Checked in</i> : <button onClick={arrive}>Check in</button>}
    </div>
  )
}

const page = (ticket) => (
  <StrictMode>
    <Ticket value={ticket}>
      <Desk />
    </Ticket>
  </StrictMode>
)

const issued = issueTicket()
openPage({ html: renderToString(page(issued)), json: String(issued) }, (root, json) => {
  hydrateRoot(root, page(Number(json)))
})
