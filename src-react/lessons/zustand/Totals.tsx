import { useShallow } from 'zustand/react/shallow'
import { useCart } from './cart'

export default function Totals() {
  const { apples, pears } = useCart(
    useShallow(({ apples, pears }) => ({ apples, pears })),
  )

  return (
    <p>
      Apples: {apples}, pears: {pears}
    </p>
  )
}
