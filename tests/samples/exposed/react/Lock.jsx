import { useImperativeHandle, useRef, useState } from 'react'

export default function Lock({ ref }) {
  const [isOpen, setIsOpen] = useState(false)
  const latestIsOpen = useRef(isOpen)

  function turn() {
    latestIsOpen.current = !latestIsOpen.current
    setIsOpen(latestIsOpen.current)
  }

  useImperativeHandle(ref, () => ({
    turn,
    get isOpen() {
      return latestIsOpen.current
    },
  }))

  return <b>{isOpen ? 'Unlocked' : 'Locked'}</b>
}
