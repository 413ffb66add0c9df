import { useState } from 'react'

export default function App() {
  // Like a ref: read unread, and change it with setUnread.
  const [unread, setUnread] = useState(2)
  const [isOpen, setIsOpen] = useState(true)

  return (
    <>
      <div className="row">
        <h2>Inbox</h2>
        {unread > 0 && <span className="badge">{unread} unread</span>}
      </div>

      {unread > 0 ? (
        <button onClick={() => setUnread(unread - 1)}>Read one</button>
      ) : (
        <p>All caught up.</p>
      )}

      <button onClick={() => setIsOpen(!isOpen)}>
        {isOpen ? 'Hide fields' : 'Show fields'}
      </button>
      {isOpen && (
        <label>
          Search <input />
        </label>
      )}
      <label hidden={!isOpen}>
        Reply <input />
      </label>
    </>
  )
}
