import { defineStore } from 'pinia'
import { computed, ref } from 'vue'

export const useTripStore = defineStore('trip', () => {
  const destination = ref('Skye')
  const items = ref(
    ['boots', 'map', 'torch'].map((name) => ({
      name,
      isPacked: false,
    })),
  )

  const remaining = computed(() =>
    items.value.filter((item) => !item.isPacked),
  )
  const progress = computed(() => ({
    packed: items.value.length - remaining.value.length,
    total: items.value.length,
  }))

  function pack(name: string) {
    const item = items.value.find((item) => item.name === name)
    if (item) item.isPacked = true
  }

  return { destination, items, remaining, progress, pack }
})
