import { Profiler } from 'react'
import { Chart } from '../parts/components'

export function Measured() {
  return (
    <Profiler
      id="chart"
      onRender={(id, phase, ms) => console.log(id, phase, ms)}
    >
      <Chart />
    </Profiler>
  )
}
