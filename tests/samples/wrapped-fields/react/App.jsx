import { useRef, useState } from 'react'
import Choice from './Choice'
import Field from './Field'
import Tick from './Tick'

export default function App() {
  const [word, setWord] = useState('')
  const latestWord = useRef(word)
  const [length, setLength] = useState(0)
  const [commits, setCommits] = useState(0)
  const [floor, setFloor] = useState(1)
  const [extras, setExtras] = useState([])
  const [isMember, setIsMember] = useState(false)

  return (
    <>
      <Field
        value={word}
        onChange={(value) => {
          latestWord.current = value
          setWord(value)
        }}
        aria-label="Word"
        onInput={() => setLength(latestWord.current.length)}
        onChangeEvent={() => setCommits((previous) => previous + 1)}
      />
      <Choice value={floor} onChange={setFloor} aria-label="Floor">
        <option value={1}>First</option>
        <option value={2}>Second</option>
      </Choice>
      <Tick
        modelValue={extras}
        onModelValueChange={setExtras}
        value="towel"
        aria-label="Towel"
      />
      <Tick
        modelValue={isMember}
        onModelValueChange={setIsMember}
        aria-label="Member"
      />
      <p>
        {length} letters, {commits} commits, above is {floor + 1},{' '}
        {extras.join()} {String(isMember)}
      </p>
    </>
  )
}
