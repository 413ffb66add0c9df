import type { Middleware } from '@reduxjs/toolkit'
import type { RootState } from './store'

export function loadSaved(): RootState | undefined {
  const saved = localStorage.getItem('tune')
  return saved ? { past: [], present: JSON.parse(saved) } : undefined
}

export const persist: Middleware<object, RootState> =
  (store) => (next) => (action) => {
    const result = next(action)
    const { present } = store.getState()
    localStorage.setItem('tune', JSON.stringify(present))
    return result
  }
