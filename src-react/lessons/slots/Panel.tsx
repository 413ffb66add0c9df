import type { ReactNode } from 'react'

interface Props {
  title?: ReactNode
  children: ReactNode
}

export default function Panel({ title = 'Details', children }: Props) {
  return (
    <section className="card">
      <h2>{title}</h2>
      {children}
    </section>
  )
}
