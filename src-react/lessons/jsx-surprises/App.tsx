import { useState } from 'react'

export default function App() {
  const [guest, setGuest] = useState({ name: 'Ada' })
  const [isEditing, setIsEditing] = useState(false)
  const [showsData, setShowsData] = useState(false)

  return (
    <>
      <div
        className="row"
        onFocus={() => setIsEditing(true)}
        onBlur={() => setIsEditing(false)}
      >
        <label>
          Name
          <input
            value={guest.name}
            onChange={(e) => setGuest({ name: e.target.value })}
          />
        </label>
        Editing: {String(isEditing)}
      </div>
      <p>
        A table by the window is booked in the name of{' '}
        <strong>{guest.name}</strong>.
      </p>
      {showsData ? (
        <code>{JSON.stringify(guest, null, 2)}</code>
      ) : (
        <button onClick={() => setShowsData(true)}>Show data</button>
      )}
    </>
  )
}
