import { useDebugValue, useState } from 'react'

export function useOpen() {
  const [isOpen, setIsOpen] = useState(false)
  useDebugValue(isOpen ? 'Open' : 'Closed')
  return [isOpen, setIsOpen] as const
}
