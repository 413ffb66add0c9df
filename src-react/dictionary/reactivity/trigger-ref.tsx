import { useState } from 'react'

export function Rows() {
  const [rows, setRows] = useState<string[]>([])

  return (
    <button onClick={() => setRows([...rows, 'row'])}>
      {rows.length}
    </button>
  )
}
