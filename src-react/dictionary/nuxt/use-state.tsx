'use client'

import { createContext, useState, type ReactNode } from 'react'

export const Theme = createContext('light')

export function ThemeProvider({ children }: { children: ReactNode }) {
  const [theme, setTheme] = useState('light')

  return (
    <Theme value={theme}>
      <button onClick={() => setTheme('dark')}>Dark</button>
      {children}
    </Theme>
  )
}
