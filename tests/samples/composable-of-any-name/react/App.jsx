import { useRef, useState } from 'react'
import useCounter from './createCounter'
import { toggle } from './toggle'

export default function App() {
  const [step, setStep] = useState(1)
  const [isShown, setIsShown] = useState(true)
  const latestIsShown = useRef(isShown)
  const { total, add } = useCounter(step * 10)

  const flip = () =>
    toggle({
      get value() {
        return latestIsShown.current
      },
      set value(next) {
        latestIsShown.current = next
        setIsShown(next)
      },
    })

  return (
    <>
      <button onClick={() => setStep(step + 1)}>Faster</button>
      <button onClick={add}>Add</button>
      <button onClick={flip}>Flip</button>
      {isShown && <p>Total {total}</p>}
    </>
  )
}
