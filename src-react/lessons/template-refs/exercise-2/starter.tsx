import { useRef, useState, type Ref } from 'react'

interface Handle {
  reset: () => void
}

interface Props {
  ref?: Ref<Handle>
  onComplete: (code: string) => void
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars
function CodeInput({ ref, onComplete }: Props) {
  return <div className="row"></div>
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
