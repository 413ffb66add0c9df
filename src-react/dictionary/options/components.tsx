import { Chart } from '../parts/components'

export function Report() {
  return <Chart />
}
