import { useState } from 'react'
import Field from './Field'
import Pill from './Pill'

export default function App() {
  const [isApplied, setIsApplied] = useState(false)

  return (
    <>
      <h2>Total: £{isApplied ? 18 : 20}</h2>
      <Field label="Voucher" placeholder="SPRING" maxLength={6} />
      <Pill
        className="primary"
        disabled={isApplied}
        onClick={() => setIsApplied(true)}
      >
        Apply
      </Pill>
    </>
  )
}
