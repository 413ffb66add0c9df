import { useDispatch, useSelector } from 'react-redux'
import { cartReset, isOpenChanged, itemAdded, selectItems } from './cart'
import { grow, selectSize } from './preferences'

export default function App() {
  const dispatch = useDispatch()
  const items = useSelector(selectItems)
  const size = useSelector(selectSize)

  return (
    <>
      <p>
        {items.length} in the cart, size {size}
      </p>
      <button onClick={() => dispatch(itemAdded('tea'))}>Add</button>
      <button onClick={() => dispatch(isOpenChanged(true))}>Open</button>
      <button onClick={() => dispatch(cartReset())}>Empty</button>
      <button onClick={() => dispatch(grow())}>Larger</button>
    </>
  )
}
