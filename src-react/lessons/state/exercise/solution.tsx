import { useState } from 'react'
import { scramble } from '../../../../shared/lessons/state/scramble'

function Puzzle({ word }: { word: string }) {
  const [letters, setLetters] = useState(() => scramble(word))
  const [hasGivenUp, setHasGivenUp] = useState(false)

  function rotate() {
    setLetters(letters.slice(1) + letters.charAt(0))
  }

  return (
    <section className="card">
      <p>Letters: {letters}</p>
      <div className="row">
        <button onClick={rotate}>Rotate</button>
        <button onClick={() => setHasGivenUp(true)}>Give up</button>
      </div>
      {hasGivenUp && <p>Answer: {word}</p>}
    </section>
  )
}

export default function App() {
  return (
    <>
      <Puzzle word="maple" />
      <Puzzle word="birch" />
    </>
  )
}
