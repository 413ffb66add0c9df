import { useMemo, useState } from 'react'
import { shuffle } from './shuffle'

const questions = [{ answers: ['a', 'b'] }]

export default function App() {
  const [position, setPosition] = useState(0)
  const [hints, setHints] = useState(0)
  const question = questions[position]
  const answers = useMemo(
    () => question && shuffle(question.answers),
    [question],
  )

  return position < questions.length ? (
    <div>
      <p>
        {answers.length} answers, {hints} hints
      </p>
      <button onClick={() => setHints(hints + 1)}>Hint</button>
      <button onClick={() => setPosition(position + 1)}>Next</button>
    </div>
  ) : (
    <p>Finished</p>
  )
}
