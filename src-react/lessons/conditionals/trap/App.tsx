import { useState } from 'react'

export default function App() {
  const [unread, setUnread] = useState(2)

  return (
    <>
      <div className="row">
        <h2>Inbox</h2>
        {/* Wrong: when unread is 0, this whole line is 0. */}
        {unread && <span className="badge">{unread} unread</span>}
      </div>

      {unread > 0 ? (
        <button onClick={() => setUnread(unread - 1)}>Read one</button>
      ) : (
        <p>All caught up.</p>
      )}
    </>
  )
}
