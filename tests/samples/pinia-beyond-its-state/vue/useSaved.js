import { ref, watch } from 'vue'

export function useSaved(key, initial) {
  const saved = ref(JSON.parse(localStorage.getItem(key)) ?? initial)
  watch(saved, (value) => localStorage.setItem(key, JSON.stringify(value)), { deep: true })
  return saved
}
