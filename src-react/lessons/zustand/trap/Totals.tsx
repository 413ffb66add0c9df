import { useCart } from '../cart'

export default function Totals() {
  // Wrong: this selector makes a new object on every call.
  const { apples, pears } = useCart((state) => ({
    apples: state.apples,
    pears: state.pears,
  }))

  return (
    <p>
      Apples: {apples}, pears: {pears}
    </p>
  )
}
