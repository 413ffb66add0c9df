import { added, useAppDispatch } from '../parts/store'

export function Add() {
  const dispatch = useAppDispatch()

  return <button onClick={() => dispatch(added('tea'))}>Add</button>
}
