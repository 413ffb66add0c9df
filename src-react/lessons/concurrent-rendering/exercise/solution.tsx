import { Suspense, useState, useTransition } from 'react'
import Planet from './Planet'

export default function App() {
  const [id, setId] = useState(1)
  const [isPending, startTransition] = useTransition()

  function next() {
    startTransition(() => setId((id % 8) + 1))
  }

  return (
    <>
      <div className="row">
        <button disabled={isPending} onClick={next}>
          Next planet
        </button>
        {isPending && <span className="muted">Travelling…</span>}
      </div>
      <Suspense fallback={<p>Loading…</p>}>
        <Planet id={id} />
      </Suspense>
    </>
  )
}
