import { useId, useState } from 'react'

interface Props {
  text: string
  hint: string
  value: string
  onChange: (value: string) => void
}

function Question({ text, hint, value, onChange }: Props) {
  const id = useId()
  const hintId = `${id}-hint`

  return (
    <fieldset className="row" aria-describedby={hintId}>
      <legend>{text}</legend>
      {['Yes', 'No'].map((answer) => (
        <label key={answer}>
          <input
            type="radio"
            name={id}
            checked={answer === value}
            onChange={() => onChange(answer)}
          />
          {answer}
        </label>
      ))}
      <span id={hintId} className="muted">
        {hint}
      </span>
    </fieldset>
  )
}

export default function App() {
  const [bike, setBike] = useState('')
  const [lunch, setLunch] = useState('')
  const count = [bike, lunch].filter(Boolean).length

  return (
    <>
      <title>Answered {count} of 2</title>
      <Question text="By bike?" hint="We have six stands" value={bike} onChange={setBike} />
      <Question text="Lunch?" hint="It is served at noon" value={lunch} onChange={setLunch} />
    </>
  )
}
