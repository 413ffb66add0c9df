import { Suspense } from 'react'
import { Chart } from '../parts/components'

export function Report() {
  return (
    <Suspense>
      <Chart />
    </Suspense>
  )
}
