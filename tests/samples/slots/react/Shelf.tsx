import type { ReactNode } from 'react'

interface Props {
  title?: ReactNode
  renderCount?: (props: { of: number }) => ReactNode
  children?: ReactNode
}

export default function Shelf({ title, renderCount, children }: Props) {
  return (
    <section>
      <h2>{title}</h2>
      <p>{renderCount?.({ of: 12 })}</p>
      <div>{children ?? 'Bare'}</div>
    </section>
  )
}
