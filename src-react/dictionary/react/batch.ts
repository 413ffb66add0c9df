import { useState } from 'react'

export function usePerson() {
  const [name, setName] = useState('Ada')
  const [age, setAge] = useState(36)

  function clear() {
    setName('')
    setAge(0)
  }

  return { name, age, clear }
}
