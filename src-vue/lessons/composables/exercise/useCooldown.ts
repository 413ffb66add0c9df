import { onWatcherCleanup, ref, watch } from 'vue'

export function useCooldown(seconds: number) {
  const left = ref(0)

  watch(left, () => {
    if (left.value === 0) return
    const timer = setTimeout(() => left.value--, 1000)
    onWatcherCleanup(() => clearTimeout(timer))
  })

  return { left, start: () => (left.value = seconds) }
}
