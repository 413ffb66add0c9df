import { createContext } from 'react'
import {
  createSelectorHook,
  type ReactReduxContextValue,
} from 'react-redux'

export const Context = createContext<ReactReduxContextValue | null>(
  null,
)
export const useOwnSelector = createSelectorHook(Context)
