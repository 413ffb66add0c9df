import { lazy, Suspense } from 'react'

const Chart = lazy(() => import('../parts/Chart'))

export function Report() {
  return (
    <Suspense fallback={<p>Loading…</p>}>
      <Chart />
    </Suspense>
  )
}
