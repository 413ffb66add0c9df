import { useState } from 'react'
import Sender from './Sender'

export default function App() {
  const [sent, setSent] = useState(0)

  return (
    <>
      <Sender onSent={() => setSent((previous) => previous + 1)} />
      <p>{sent} sent</p>
    </>
  )
}
