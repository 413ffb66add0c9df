import { createContext } from 'react'

export const NoticesContext = createContext(undefined)
export const UserContext = createContext(undefined)
