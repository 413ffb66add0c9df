import { create } from 'zustand'

export const useAlertsStore = create(() => ({ alerts: [] as string[] }))
export const selectCount = (
  state: ReturnType<typeof useAlertsStore.getState>,
) => state.alerts.length

function raise(text: string) {
  useAlertsStore.setState((state) => ({ alerts: [...state.alerts, text] }))
}

export function useAlerts() {
  const alerts = useAlertsStore((state) => state.alerts)
  const count = useAlertsStore(selectCount)

  return { alerts, count, raise }
}
