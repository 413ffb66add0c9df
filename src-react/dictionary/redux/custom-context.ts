import { createContext } from 'react'
import { createSelectorHook } from 'react-redux'
import type { ReactReduxContextValue } from 'react-redux'

export const Context = createContext<ReactReduxContextValue | null>(
  null,
)
export const useOwnSelector = createSelectorHook(Context)
