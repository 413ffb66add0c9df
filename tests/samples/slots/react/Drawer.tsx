import type { ReactNode } from 'react'

interface Props {
  isOpen: boolean
  children?: ReactNode
}

export default function Drawer({ isOpen, children }: Props) {
  return isOpen && <aside>{children}</aside>
}
