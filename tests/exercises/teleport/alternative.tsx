import { useState } from 'react'
import { createPortal } from 'react-dom'

export default function Party() {
  const [party, setParty] = useState({ guests: 'Mina', isAdding: false, isSent: false })

  function add(event) {
    event.preventDefault()
    const guests = `${party.guests}, ${new FormData(event.target).get('guest')}`
    setParty({ ...party, guests, isAdding: false })
  }

  return (
    <div>
      <h2>Guests: {party.guests}</h2>
      <button onClick={() => setParty({ ...party, isAdding: true })}>Add a guest</button>
      <button onClick={() => setParty({ ...party, isSent: true })}>Send invitations</button>
      {party.isSent && <b>Invitations sent</b>}
      {party.isAdding &&
        createPortal(
          <form onSubmit={add}>
            <input name="guest" aria-label="Name" />
            <input type="submit" value="Add" />
          </form>,
          document.body,
        )}
    </div>
  )
}
