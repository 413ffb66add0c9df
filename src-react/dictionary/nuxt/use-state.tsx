'use client'

import {
  createContext,
  useContext,
  useState,
  type ReactNode,
} from 'react'

type ThemeState = [string, (theme: string) => void]

const Theme = createContext<ThemeState | null>(null)

export function ThemeProvider({ children }: { children: ReactNode }) {
  const state = useState('light')
  return <Theme value={state}>{children}</Theme>
}

export function useTheme() {
  const state = useContext(Theme)
  if (!state) throw new Error('useTheme needs a ThemeProvider')
  return state
}
