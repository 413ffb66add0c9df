import { useImperativeHandle, useRef, useState, type Ref } from 'react'

interface Handle {
  reset: () => void
}

interface Props {
  ref?: Ref<Handle>
  onComplete: (code: string) => void
}

function CodeInput({ ref, onComplete }: Props) {
  const [digits, setDigits] = useState(['', '', ''])
  const fields = useRef<(HTMLInputElement | null)[]>([])

  function enter(index: number, digit: string) {
    const next = digits.with(index, digit)
    setDigits(next)
    if (digit) fields.current[index + 1]?.focus()
    if (next.every(Boolean)) onComplete(next.join(''))
  }

  useImperativeHandle(ref, () => ({
    reset() {
      setDigits(['', '', ''])
      fields.current[0]?.focus()
    },
  }))

  return (
    <div className="row">
      {digits.map((digit, index) => (
        <input
          key={index}
          ref={(field) => {
            fields.current[index] = field
          }}
          value={digit}
          onChange={(event) => enter(index, event.target.value)}
          size={1}
          maxLength={1}
          aria-label={`Digit ${index + 1}`}
        />
      ))}
    </div>
  )
}

export default function App() {
  const [code, setCode] = useState('none')
  const input = useRef<Handle>(null)

  return (
    <>
      <CodeInput ref={input} onComplete={setCode} />
      <p>Last code: {code}</p>
      <button onClick={() => input.current?.reset()}>Start over</button>
    </>
  )
}
