import { useState } from 'react'

export default function App() {
  const [letters, setLetters] = useState([])

  function post() {
    const letter = { id: letters.length, state: 'posted' }
    setLetters([...letters, letter])
    setTimeout(
      () =>
        setLetters((previous) =>
          previous.map((item) =>
            item.id === letter.id ? { ...item, state: 'delivered' } : item,
          ),
        ),
      30,
    )
  }

  return (
    <>
      <button onClick={post}>Post</button>
      {letters.map((letter) => (
        <p key={letter.id}>
          {letter.id} {letter.state}
        </p>
      ))}
    </>
  )
}
