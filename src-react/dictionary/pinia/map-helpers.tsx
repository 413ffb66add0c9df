import { added, useAppDispatch, useAppSelector } from '../parts/store'

export function Add() {
  const items = useAppSelector((state) => state.cart.items)
  const dispatch = useAppDispatch()

  return (
    <button onClick={() => dispatch(added('tea'))}>
      {items.length}
    </button>
  )
}
