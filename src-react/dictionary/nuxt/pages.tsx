import type { ReactNode } from 'react'

// app/layout.tsx
export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  )
}
