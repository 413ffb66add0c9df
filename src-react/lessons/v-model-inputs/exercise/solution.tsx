import { useState } from 'react'

const TOPPINGS = ['Olives', 'Basil', 'Chilli']

export default function App() {
  const [name, setName] = useState('')
  const [chosen, setChosen] = useState<string[]>([])

  function choose(topping: string, isWanted: boolean) {
    if (isWanted) setChosen([...chosen, topping])
    else setChosen(chosen.filter((other) => other !== topping))
  }

  function reset() {
    setName('')
    setChosen([])
  }

  return (
    <>
      <label>
        Name
        <input value={name} onChange={(e) => setName(e.target.value)} />
      </label>
      {TOPPINGS.map((topping) => (
        <label key={topping}>
          <input
            type="checkbox"
            checked={chosen.includes(topping)}
            onChange={(e) => choose(topping, e.target.checked)}
          />
          {topping}
        </label>
      ))}
      <p>
        For {name.trim() || 'you'}: {chosen.join(', ') || 'plain'}
      </p>
      <button onClick={reset}>Reset</button>
    </>
  )
}
