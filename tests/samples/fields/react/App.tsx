import { useState } from 'react'

const sauces = [
  { id: 1, name: 'Mint' },
  { id: 2, name: 'Plum' },
]

export default function App() {
  const [typedWish, setTypedWish] = useState<string | null>(null)
  const [wish, setWish] = useState('')

  function commitWish() {
    if (typedWish === null) return
    setWish(typedWish)
    setTypedWish(null)
  }

  const [chosen, setChosen] = useState([{ name: 'Plum', id: 2 }])
  const [table, setTable] = useState(0)
  const [guest, setGuest] = useState('')
  const [order, setOrder] = useState('')

  function send() {
    setOrder(wish)
    setWish('')
  }

  return (
    <>
      {sauces.map((sauce) => (
        <input
          key={sauce.id}
          checked={chosen.some((item) => item.id === sauce.id)}
          onChange={(event) =>
            setChosen(
              event.target.checked
                ? [...chosen, sauce]
                : chosen.filter((item) => item.id !== sauce.id),
            )
          }
          type="checkbox"
          value={JSON.stringify(sauce)}
          aria-label={sauce.name}
        />
      ))}
      <select
        value={table}
        onChange={(event) => setTable(Number(event.target.value))}
        aria-label="Table"
      >
        <option value="" hidden />
        <option value={4}>Four</option>
        <option value={7}>Seven</option>
      </select>
      <input
        defaultValue={guest}
        onBlur={(event) => setGuest(event.currentTarget.value)}
        aria-label="Guest"
        onKeyDown={(event) => {
          if (event.key === 'Enter') setGuest(event.currentTarget.value)
        }}
      />
      <input
        value={typedWish ?? wish}
        onChange={(event) => setTypedWish(event.target.value)}
        onBlur={commitWish}
        aria-label="Wish"
        onKeyUp={(event) => {
          if (event.key === 'Enter') send()
        }}
        onKeyDown={(event) => {
          if (event.key === 'Enter') commitWish()
        }}
      />
      <p>
        {chosen.length} sauces at {table + 0} for ({guest}): {order}
      </p>
    </>
  )
}
