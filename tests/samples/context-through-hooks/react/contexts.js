import { createContext } from 'react'

export const CartContext = createContext(undefined)
