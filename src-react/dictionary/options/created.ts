import { useState } from 'react'

export function useTheme() {
  return useState(() => localStorage.getItem('theme') ?? 'light')
}
