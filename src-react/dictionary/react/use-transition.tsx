import { useState, useTransition } from 'react'
import { Chart } from '../parts/components'

export function Reveal() {
  const [isOpen, setIsOpen] = useState(false)
  const [isPending, startTransition] = useTransition()
  const open = () => startTransition(() => setIsOpen(true))

  return isOpen ? (
    <Chart />
  ) : (
    <button disabled={isPending} onClick={open}>
      Show
    </button>
  )
}
