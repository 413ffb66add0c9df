import { onWatcherCleanup, ref, shallowRef, watch } from 'vue'

export function useJson<T>(url: () => string) {
  const data = shallowRef<T>()
  const hasFailed = ref(false)
  const attempt = ref(0)

  watch(
    [url, attempt],
    async ([address]) => {
      const controller = new AbortController()
      const { signal } = controller
      onWatcherCleanup(() => controller.abort())
      data.value = undefined
      hasFailed.value = false
      try {
        const response = await fetch(address, { signal })
        if (!response.ok) throw new Error(`Status ${response.status}`)
        data.value = await response.json()
      } catch {
        if (!signal.aborted) hasFailed.value = true
      }
    },
    { immediate: true },
  )

  return { data, hasFailed, reload: () => attempt.value++ }
}
