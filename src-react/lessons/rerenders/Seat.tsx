import { memo } from 'react'

interface Props {
  id: string
  isPicked: boolean
  onToggle: (id: string) => void
}

export default memo(function Seat({ id, isPicked, onToggle }: Props) {
  // An inline handler is fine here: a plain element is not memoised.
  return (
    <button aria-pressed={isPicked} onClick={() => onToggle(id)}>
      {id}
    </button>
  )
})
