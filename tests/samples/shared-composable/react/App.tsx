import Bell from './Bell'
import { useAlerts } from './useAlerts'

export default function App() {
  const { raise } = useAlerts()

  return (
    <>
      <button onClick={() => raise('Fog')}>Raise</button>
      <Bell />
    </>
  )
}
