import { useDispatch, useSelector } from 'react-redux'
import { paidIn, takenOut, type RootState } from './slice'

export default function Account() {
  const account = useSelector((state: RootState) => state.account)
  const dispatch = useDispatch()

  return (
    <>
      <h2>Balance: {account.balance}</h2>
      <div className="row">
        <button onClick={() => dispatch(paidIn(10))}>Pay in 10</button>
        <button onClick={() => dispatch(takenOut(30))}>
          Take out 30
        </button>
      </div>
      <ul>
        {account.lines.map((line, index) => (
          <li key={index}>{line}</li>
        ))}
      </ul>
    </>
  )
}
