import { useState } from 'react'
import {
  fetchDays,
  type Lookup,
} from '../../../../shared/lessons/declarative-ui/mars'

export default function App() {
  const [lookup, setLookup] = useState<Lookup>({ status: 'idle' })

  async function lookUp() {
    setLookup({ status: 'looking' })
    try {
      setLookup({ status: 'found', days: await fetchDays() })
    } catch {
      setLookup({ status: 'failed' })
    }
  }

  return (
    <>
      <button disabled={lookup.status === 'looking'} onClick={lookUp}>
        Look up Mars
      </button>
      {lookup.status === 'idle' && <p>Nothing looked up yet</p>}
      {lookup.status === 'looking' && <p>Looking…</p>}
      {lookup.status === 'found' && (
        <p>A year on Mars lasts {lookup.days} days</p>
      )}
      {lookup.status === 'failed' && (
        <p role="alert">The lookup failed</p>
      )}
    </>
  )
}
