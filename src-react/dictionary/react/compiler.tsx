import { Chart } from '../parts/components'

export function Report() {
  'use no memo'

  return <Chart />
}
