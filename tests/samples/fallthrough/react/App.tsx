import { useState } from 'react'
import Pill from './Pill'

export default function App() {
  const [isShown, setIsShown] = useState(true)
  const [presses, setPresses] = useState(0)

  return (
    <>
      <Pill
        style={isShown ? undefined : { display: 'none' }}
        className="wide"
        title="A pill"
        onClick={() => setPresses(presses + 1)}
      />
      <button onClick={() => setIsShown(!isShown)}>Toggle</button>
      <p hidden={presses <= 0}>{presses} presses</p>
    </>
  )
}
