import { useContext, useState } from 'react'
import { CartContext } from './contexts'

export function useProvideCart() {
  const [count, setCount] = useState(0)

  return { count, add: () => setCount((previous) => previous + 1) }
}

export function useCart() {
  const cart = useContext(CartContext)
  if (!cart) throw new Error('No cart is provided')

  return cart
}
