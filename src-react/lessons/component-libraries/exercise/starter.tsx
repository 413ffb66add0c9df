import type { ReactNode } from 'react'
import '../../../../shared/lessons/component-libraries/utilities.css'

function Pill({ children }: { children: ReactNode }) {
  return <button className="rounded-full px-4">{children}</button>
}

export default function App() {
  return (
    <div className="row">
      <Pill>Cart</Pill>
      <Pill>Delivery</Pill>
    </div>
  )
}
