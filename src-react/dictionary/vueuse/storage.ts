import { useState } from 'react'

export function useStoredText(key: string) {
  const [text, setText] = useState(
    () => localStorage.getItem(key) ?? '',
  )

  function store(next: string) {
    setText(next)
    localStorage.setItem(key, next)
  }

  return [text, store] as const
}
