import { useState } from 'react'
import Keypad from './Keypad'

export default function App() {
  const [code, setCode] = useState('')

  function enter(digit: number) {
    if (code.length < 4) setCode(code + digit)
  }

  return (
    <>
      <h2>Door code: {code.padEnd(4, '_')}</h2>
      <Keypad onPress={enter} onClear={() => setCode('')} />
    </>
  )
}
