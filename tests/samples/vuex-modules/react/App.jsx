import { useState } from 'react'
import { useDispatch, useSelector } from 'react-redux'
import { useGreets } from './greets'
import {
  addOffers,
  lineAdded,
  lineRemoved,
  selectLines,
  selectTotal,
} from './store/basket'
import { leave as leaveAction, selectDiscount } from './store/session'

export default function App() {
  const dispatch = useDispatch()
  const price = useSelector(selectTotal)
  const discount = useSelector(selectDiscount)
  const lines = useSelector(selectLines)
  const { name, greeting } = useGreets()
  const [status, setStatus] = useState('')

  function leave() {
    Promise.resolve(dispatch(leaveAction())).then(() => setStatus('Gone'))
  }

  return (
    <>
      <h1 title={name}>{greeting}</h1>
      <button onClick={() => dispatch(lineAdded('Tea'))}>Add</button>
      <button onClick={() => dispatch(addOffers())}>Offers</button>
      <button onClick={leave}>Leave</button>
      {lines.map((line) => (
        <button key={line.name} onClick={() => dispatch(lineRemoved(line))}>
          {line.count} {line.name}
        </button>
      ))}
      <p>
        {price} to pay, {discount} off {status}
      </p>
    </>
  )
}
