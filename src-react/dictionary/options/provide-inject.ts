import { createContext, useContext } from 'react'

export const Theme = createContext('light')

export function useTheme() {
  return useContext(Theme)
}
