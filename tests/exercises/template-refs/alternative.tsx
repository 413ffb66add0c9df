import { forwardRef, useRef, useState } from 'react'

const Text = forwardRef(function Text({ id, ...rest }, ref) {
  return (
    <div>
      <label htmlFor={id}>{id}</label>
      <input id={id} ref={ref} {...rest} />
    </div>
  )
})

export default function Checkout() {
  const [gift, setGift] = useState(false)
  const [status, setStatus] = useState('')
  const name = useRef(null)

  return (
    <div>
      <Text id="Name" ref={name} />
      <label>
        It is a gift <input type="checkbox" onChange={(event) => setGift(event.target.checked)} />
      </label>
      {gift && <Text id="Message" autoFocus />}
      <button onClick={() => (name.current.value ? setStatus('Ordered') : name.current.focus())}>
        Order
      </button>
      <output>{status}</output>
    </div>
  )
}
