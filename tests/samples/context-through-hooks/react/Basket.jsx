import { useCart } from './cart'

export default function Basket() {
  const { count, add } = useCart()

  return (
    <>
      <button onClick={add}>Add</button>
      <p>{count} in the cart</p>
    </>
  )
}
