import { useMemo, useState } from 'react'
import { findPrimes } from '../../../shared/lessons/derived-values/primes'

export default function App() {
  const [limit, setLimit] = useState(100)
  const [isPercent, setIsPercent] = useState(false)

  const primes = useMemo(() => findPrimes(limit), [limit])
  const share = isPercent
    ? `${((100 * primes.length) / limit).toFixed(1)}%`
    : `1 in ${(limit / primes.length).toFixed(1)}`

  return (
    <>
      <h2>
        Primes below {limit}: {primes.length}
      </h2>
      <p>That is {share}.</p>
      <div className="row">
        <button
          disabled={limit > 50_000}
          onClick={() => setLimit(limit * 2)}
        >
          Double the limit
        </button>
        <button
          aria-pressed={isPercent}
          onClick={() => setIsPercent(!isPercent)}
        >
          As a percentage
        </button>
      </div>
    </>
  )
}
