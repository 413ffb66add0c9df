import { useEffect, useState } from 'react'
import { findPrimes } from '../../../../shared/lessons/derived-values/primes'

export default function App() {
  const [limit, setLimit] = useState(100)
  const [primes, setPrimes] = useState<number[]>([])

  useEffect(() => {
    // Wrong: this copy is always one render behind the limit.
    // eslint-disable-next-line react-hooks/set-state-in-effect
    setPrimes(findPrimes(limit))
  }, [limit])

  return (
    <>
      <h2>
        Primes below {limit}: {primes.length}
      </h2>
      <button
        disabled={limit > 50_000}
        onClick={() => setLimit(limit * 2)}
      >
        Double the limit
      </button>
    </>
  )
}
