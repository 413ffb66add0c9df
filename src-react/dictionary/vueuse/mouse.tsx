import { useState } from 'react'

export function Pad() {
  const [x, setX] = useState(0)

  return <p onPointerMove={(event) => setX(event.pageX)}>{x}</p>
}
