import { useState } from 'react'
import BaseField from './BaseField'

export default function App() {
  const [name, setName] = useState('')
  const [age, setAge] = useState(0)

  return (
    <>
      <BaseField
        value={name}
        onChange={setName}
        type="text"
        aria-label="Name"
        className="wide"
      />
      <BaseField value={age} onChange={setAge} type="number" aria-label="Age" />
      <p>
        {name} will be {age + 1}
      </p>
    </>
  )
}
