import { useState } from 'react'

interface Props {
  text: string
  hint: string
  value: string
  onChange: (value: string) => void
}

function Question({ text, hint, value, onChange }: Props) {
  return (
    <fieldset className="row" aria-describedby="hint">
      <legend>{text}</legend>
      {['Yes', 'No'].map((answer) => (
        <label key={answer}>
          <input
            type="radio"
            name="answer"
            checked={answer === value}
            onChange={() => onChange(answer)}
          />
          {answer}
        </label>
      ))}
      <span id="hint" className="muted">
        {hint}
      </span>
    </fieldset>
  )
}

export default function App() {
  const [bike, setBike] = useState('')
  const [lunch, setLunch] = useState('')

  return (
    <>
      <Question
        text="By bike?"
        hint="We have six stands"
        value={bike}
        onChange={setBike}
      />
      <Question
        text="Lunch?"
        hint="It is served at noon"
        value={lunch}
        onChange={setLunch}
      />
    </>
  )
}
