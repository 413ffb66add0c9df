import { computed, ref } from 'vue'

const alerts = ref<string[]>([])
const count = computed(() => alerts.value.length)

function raise(text: string) {
  alerts.value.push(text)
}

export function useAlerts() {
  return { alerts, count, raise }
}
