import { createContext } from 'react'

export const SessionContext = createContext({
  isSignedIn: false,
  signIn() {},
})
