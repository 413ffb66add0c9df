import type { ReactNode } from 'react'

export function Spy({ children }: { children: ReactNode }) {
  return (
    <div onClickCapture={() => console.log('first')}>{children}</div>
  )
}
