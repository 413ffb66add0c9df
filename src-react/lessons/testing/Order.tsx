import { useReducer } from 'react'
import { quantityReducer } from '../../../shared/lessons/testing/quantity'

interface Props {
  onOrder?: (count: number) => void
}

export default function Order({ onOrder }: Props) {
  const [count, dispatch] = useReducer(quantityReducer, 1)

  return (
    <div className="row">
      <button onClick={() => dispatch('fewer')}>Fewer</button>
      <output>{count}</output>
      <button onClick={() => dispatch('more')}>More</button>
      <button onClick={() => onOrder?.(count)}>Order</button>
    </div>
  )
}
