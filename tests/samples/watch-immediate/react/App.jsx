import { useState } from 'react'
import Pager from './Pager'

export default function App() {
  const [total, setTotal] = useState(3)

  return (
    <>
      <button onClick={() => setTotal(total + 2)}>More</button>
      <Pager total={total} />
    </>
  )
}
