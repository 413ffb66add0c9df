import { useAlerts } from './useAlerts'

export default function Bell() {
  const { alerts, count } = useAlerts()

  return (
    <p>
      {count}: {alerts.join()}
    </p>
  )
}
