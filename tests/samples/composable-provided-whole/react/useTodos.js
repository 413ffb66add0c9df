import { useState } from 'react'

export function useTodos() {
  const [titles, setTitles] = useState([])

  function add(title) {
    setTitles((previous) => [...previous, title])
  }

  return { titles, add }
}
