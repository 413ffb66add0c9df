import type { ReactNode } from 'react'

interface Props {
  title?: ReactNode
  children?: ReactNode
}

export function Card({ title, children = 'Empty' }: Props) {
  return (
    <>
      {title && <header>{title}</header>}
      {children}
    </>
  )
}
