import { useState } from 'react'

export default function Pager({ total }) {
  const [page, setPage] = useState(0)
  const [label, setLabel] = useState('')

  const [previousTotal, setPreviousTotal] = useState(null)

  if (!Object.is(total, previousTotal)) {
    setPreviousTotal(total)
    setPage(total)
    setLabel(`of ${total}`)
  }

  function back() {
    setPage(page - 1)
    setLabel('and counting')
  }

  return (
    <>
      <button onClick={back}>Back</button>
      <p>
        {page} {label}
      </p>
    </>
  )
}
