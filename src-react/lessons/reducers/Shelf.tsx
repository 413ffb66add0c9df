import { memo, type Dispatch } from 'react'
import type { CartAction } from './cart'

const PRODUCTS = ['Tea', 'Jam', 'Bread']

export default memo(function Shelf({
  dispatch,
}: {
  dispatch: Dispatch<CartAction>
}) {
  return (
    <div className="row">
      {PRODUCTS.map((name) => (
        <button
          key={name}
          onClick={() => dispatch({ type: 'added', name })}
        >
          Add {name}
        </button>
      ))}
    </div>
  )
})
