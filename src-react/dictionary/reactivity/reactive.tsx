import { useState } from 'react'

export function Likes() {
  const [user, setUser] = useState({ name: 'Ada', likes: 0 })

  function like() {
    setUser({ ...user, likes: user.likes + 1 })
  }

  return <button onClick={like}>{user.likes}</button>
}
