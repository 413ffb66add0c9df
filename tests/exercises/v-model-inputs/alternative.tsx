import { useState } from 'react'

const EMPTY = { name: '', toppings: new Set() }

export default function Pizza() {
  const [order, setOrder] = useState(EMPTY)

  function change({ target }) {
    if (target.type === 'text') return setOrder({ ...order, name: target.value.trim() })
    const toppings = new Set(order.toppings)
    if (!toppings.delete(target.id)) toppings.add(target.id)
    setOrder({ ...order, toppings })
  }

  return (
    <form onChange={change} onReset={() => setOrder(EMPTY)}>
      <input type="text" aria-label="Name" />
      {['Olives', 'Basil', 'Chilli'].map((id) => (
        <div key={id}>
          <input id={id} type="checkbox" />
          <label htmlFor={id}>{id}</label>
        </div>
      ))}
      <output>{`For ${order.name}: ${[...order.toppings].join(', ') || 'plain'}`}</output>
      <input type="reset" value="Reset" />
    </form>
  )
}
