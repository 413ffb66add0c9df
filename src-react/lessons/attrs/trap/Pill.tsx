import type { ComponentProps } from 'react'
import '../Pill.css'

type Props = ComponentProps<'button'>

// Wrong: nothing falls through, so the other props go nowhere.
export default function Pill({ children }: Props) {
  return (
    <button type="button" className="pill">
      {children}
    </button>
  )
}
