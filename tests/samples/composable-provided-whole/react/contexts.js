import { createContext } from 'react'

export const TodosContext = createContext(undefined)
