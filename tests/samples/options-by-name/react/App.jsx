import { useState } from 'react'

export default function App() {
  const [apples, setApples] = useState(0)
  const [pears, setPears] = useState(0)

  function changePears(next) {
    if (next === pears) return
    setPears(next)
    localStorage.setItem('pears', next)
  }

  function add(fruit) {
    if (fruit === 'apples') setApples(apples + 1)
    else if (fruit === 'pears') changePears(pears + 1)
  }

  function reset() {
    setApples(0)
    changePears(0)
  }

  return (
    <>
      {['apples', 'pears'].map((fruit) => (
        <button key={fruit} onClick={() => add(fruit)}>
          {fruit}
        </button>
      ))}
      <button onClick={reset}>Reset</button>
      <p>
        {apples} and {pears}
      </p>
    </>
  )
}
