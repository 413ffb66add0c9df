import { useState } from 'react'
import { useDispatch, useSelector } from 'react-redux'
import {
  coinsChanged,
  selectCoins,
  selectTries,
  spend as spendAction,
} from './purse'

export default function Wallet() {
  const dispatch = useDispatch()
  const tries = useSelector(selectTries)
  const coins = useSelector(selectCoins)
  const [openedWith] = useState(coins)
  const [problem, setProblem] = useState('')

  function spend() {
    try {
      dispatch(spendAction(50))
    } catch (error) {
      setProblem(error.message)
    }
  }

  return (
    <>
      <button onClick={spend}>Spend</button>
      <button onClick={() => dispatch(coinsChanged(coins + 1))}>
        Find a coin
      </button>
      <p>
        {openedWith} then {coins}, {tries} tries {problem}
      </p>
    </>
  )
}
