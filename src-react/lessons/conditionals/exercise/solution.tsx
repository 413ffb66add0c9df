import { useState } from 'react'

export default function App() {
  const [inBasket, setInBasket] = useState(0)
  const left = 3 - inBasket

  const add = () => setInBasket(inBasket + 1)
  const putBack = () => setInBasket(inBasket - 1)

  let status = 'On sale'
  if (left === 0) status = 'Sold out'
  else if (left === 1) status = 'Last ticket'

  return (
    <>
      <h2>{status}</h2>
      <div className="row">
        <button disabled={left === 0} onClick={add}>
          Add
        </button>
        <button disabled={inBasket === 0} onClick={putBack}>
          Put back
        </button>
      </div>
      {inBasket > 0 && <p>In your basket: {inBasket}</p>}
      <label hidden={inBasket === 0}>
        Gift message <input />
      </label>
    </>
  )
}
