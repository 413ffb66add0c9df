import { useState } from 'react'

export default function App() {
  const [inBasket, setInBasket] = useState(0)
  const left = 3 - inBasket

  const add = () => setInBasket(inBasket + 1)
  const putBack = () => setInBasket(inBasket - 1)

  return (
    <>
      <h2>{left === 0 ? 'Sold out' : 'On sale'}</h2>
      <div className="row">
        <button disabled={left === 0} onClick={add}>
          Add
        </button>
        <button disabled={inBasket === 0} onClick={putBack}>
          Put back
        </button>
      </div>
      {inBasket && <p>In your basket: {inBasket}</p>}
      {inBasket > 0 && (
        <label>
          Gift message <input />
        </label>
      )}
    </>
  )
}
