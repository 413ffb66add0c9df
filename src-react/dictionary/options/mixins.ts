import { useState } from 'react'

export function useToggle() {
  const [isOpen, setIsOpen] = useState(false)
  return { isOpen, toggle: () => setIsOpen((was) => !was) }
}
