import Controls from './Controls'
import Totals from './Totals'

export default function App() {
  return (
    <>
      <Controls />
      <Totals />
    </>
  )
}
