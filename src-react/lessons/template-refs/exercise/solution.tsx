import { useRef, useState, type Ref } from 'react'

interface Props {
  ref?: Ref<HTMLInputElement>
  autoFocus?: boolean
  label: string
  value: string
  onChange: (value: string) => void
}

function Field({ ref, autoFocus, label, value, onChange }: Props) {
  return (
    <label>
      {label}
      <input
        ref={ref}
        autoFocus={autoFocus}
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
    </label>
  )
}

export default function App() {
  const [name, setName] = useState('')
  const [message, setMessage] = useState('')
  const [isGift, setIsGift] = useState(false)
  const [isOrdered, setIsOrdered] = useState(false)
  const nameField = useRef<HTMLInputElement>(null)

  function order() {
    if (name) setIsOrdered(true)
    else nameField.current?.focus()
  }

  return (
    <>
      <Field
        ref={nameField}
        label="Name"
        value={name}
        onChange={setName}
      />
      <label>
        <input
          type="checkbox"
          checked={isGift}
          onChange={(event) => setIsGift(event.target.checked)}
        />
        It is a gift
      </label>
      {isGift && (
        <Field
          autoFocus
          label="Message"
          value={message}
          onChange={setMessage}
        />
      )}
      <button onClick={order}>Order</button>
      {isOrdered && <p>Ordered</p>}
    </>
  )
}
