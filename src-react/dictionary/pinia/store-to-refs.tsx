import { useAppSelector } from '../parts/store'

export function Count() {
  const items = useAppSelector((state) => state.cart.items)

  return <p>{items.length}</p>
}
