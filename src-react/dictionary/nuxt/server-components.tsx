'use client'

import { useState } from 'react'

export function Likes() {
  const [likes, setLikes] = useState(0)

  return <button onClick={() => setLikes(likes + 1)}>{likes}</button>
}
