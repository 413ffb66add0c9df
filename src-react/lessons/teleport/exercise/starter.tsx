import { useState, type SubmitEvent } from 'react'

// eslint-disable-next-line @typescript-eslint/no-unused-vars
function GuestForm({ onAdd }: { onAdd: (name: string) => void }) {
  return <p className="muted">The guest form goes here.</p>
}

export default function App() {
  const [guests, setGuests] = useState(['Mina'])
  const [isAdding, setIsAdding] = useState(false)
  const [isSent, setIsSent] = useState(false)

  function add(name: string) {
    setGuests([...guests, name])
    setIsAdding(false)
  }

  function send(event: SubmitEvent) {
    event.preventDefault()
    setIsSent(true)
  }

  return (
    <form onSubmit={send}>
      <p>Guests: {guests.join(', ')}</p>
      <div className="row">
        <button type="button" onClick={() => setIsAdding(true)}>
          Add a guest
        </button>
        <button>Send invitations</button>
      </div>
      <p role="status">{isSent && 'Invitations sent'}</p>
      {isAdding && <GuestForm onAdd={add} />}
    </form>
  )
}
