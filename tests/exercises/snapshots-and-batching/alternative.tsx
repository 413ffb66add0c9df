import { useReducer } from 'react'

const add = (count) => count + 1

export default function Shop() {
  const [ordered, place] = useReducer(add, 0)
  const [delivered, deliver] = useReducer(add, 0)

  async function order() {
    place()
    await new Promise((resolve) => setTimeout(resolve, 500))
    deliver()
  }

  return (
    <div>
      <button onClick={order}>Order</button>
      <div>
        On the way: <b>{ordered - delivered}</b>
      </div>
      <div>
        Delivered: <b>{delivered}</b>
      </div>
    </div>
  )
}
