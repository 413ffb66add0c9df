import { useState, type ReactNode } from 'react'

interface Props {
  isOpen: boolean
  children: ReactNode
}

function Details({ isOpen, children }: Props) {
  return (
    <section className="card">
      {isOpen ? children : 'Choose a bird.'}
    </section>
  )
}

export default function App() {
  const [chosen, setChosen] = useState<{ name: string } | null>({
    name: 'Wren',
  })

  return (
    <Details isOpen={chosen !== null}>
      {/* Wrong: App reads this even when Details is closed. */}
      {/* @ts-expect-error The mistake that this trap shows. */}
      <h2>{chosen.name}</h2>
      <button onClick={() => setChosen(null)}>Close</button>
    </Details>
  )
}
