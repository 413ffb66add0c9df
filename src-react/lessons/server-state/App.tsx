import { useState } from 'react'
import Planet from './Planet'

export default function App() {
  const [id, setId] = useState(3)

  return (
    <>
      <div className="row">
        <button onClick={() => setId(3)}>Earth</button>
        <button onClick={() => setId(4)}>Mars</button>
      </div>
      <Planet id={id} />
    </>
  )
}
