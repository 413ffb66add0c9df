import Basket from './Basket'
import { useProvideCart } from './cart'
import { CartContext } from './contexts'

export default function App() {
  const cart = useProvideCart()

  return (
    <CartContext value={cart}>
      <Basket />
    </CartContext>
  )
}
