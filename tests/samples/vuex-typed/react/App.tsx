import { useEffect, useRef } from 'react'
import { report } from './report'
import {
  incremented,
  incrementIfOdd,
  selectCount,
  selectDouble,
  selectNoteAt,
  useAppDispatch,
  useAppSelector,
} from './store'

export default function App() {
  const dispatch = useAppDispatch()
  const noteAt = useAppSelector(selectNoteAt)
  const double = useAppSelector(selectDouble)
  const count = useAppSelector(selectCount)

  const previousCount = useRef(count)

  useEffect(() => {
    if (Object.is(count, previousCount.current)) return
    previousCount.current = count
    document.title = `Count ${count}`
  }, [count])

  return (
    <>
      <button onClick={() => dispatch(incremented(1))}>One more</button>
      <button onClick={() => dispatch(incrementIfOdd())}>If odd</button>
      <button onClick={report}>Report</button>
      <p>
        {count} {double} {noteAt(0)}
      </p>
    </>
  )
}
