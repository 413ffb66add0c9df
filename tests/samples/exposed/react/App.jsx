import { useRef, useState } from 'react'
import Lock from './Lock'

export default function App() {
  const lock = useRef(null)
  const [door, setDoor] = useState('shut')

  function push() {
    lock.current.turn()
    setDoor(lock.current.isOpen ? 'open' : 'shut')
  }

  return (
    <>
      <Lock ref={lock} />
      <button onClick={push}>Push</button>
      <p>The door is {door}</p>
    </>
  )
}
