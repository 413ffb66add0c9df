import { useRef, useState } from 'react'

const SIZES = ['Small', 'Large']

export default function App() {
  const [cups, setCups] = useState(1)
  const [size, setSize] = useState('Small')
  const lastPress = useRef(0)
  const grams = cups * (size === 'Large' ? 20 : 12)

  function addCup() {
    lastPress.current = cups
    setCups(cups + 1)
  }

  return (
    <>
      {SIZES.map((each) => (
        <button key={each} onClick={() => setSize(each)}>
          {each}
        </button>
      ))}
      <button onClick={addCup}>Add a cup</button>
      <p>{grams} g</p>
    </>
  )
}
