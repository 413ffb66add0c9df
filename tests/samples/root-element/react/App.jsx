import { useEffect, useRef, useState } from 'react'
import Field from './Field'

export default function App() {
  const rootRef = useRef(null)
  const nameRef = useRef(null)
  const [count, setCount] = useState(0)

  function countFields() {
    setCount(rootRef.current.querySelectorAll('input').length)
  }

  useEffect(() => {
    nameRef.current.focus()
  }, [])

  return (
    <div ref={rootRef}>
      <Field ref={nameRef} />
      <button onClick={countFields}>Count</button> {count} fields
    </div>
  )
}
