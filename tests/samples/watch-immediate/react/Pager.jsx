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

  return (
    <>
      <button
        onClick={() => {
          setPage(page - 1)
          setLabel('and counting')
        }}
      >
        Back
      </button>
      <p>
        {page} {label}
      </p>
    </>
  )
}
