import { useLocalStorage } from './useLocalStorage'

const EMPTY: string[] = []

export default function Product({ name }: { name: string }) {
  const [cart, setCart] = useLocalStorage('cart', EMPTY)

  return (
    <div className="row">
      <button onClick={() => setCart([...cart, name])}>
        Add {name}
      </button>
      In the cart: {cart.length}
    </div>
  )
}
