import { defineStore } from 'pinia'
import { ref } from 'vue'

interface Entry {
  status: 'loading' | 'done' | 'failed'
  planets?: { id: number; name: string }[]
}

export const useSearchStore = defineStore('search', () => {
  const cache = ref(new Map<string, Entry>())

  async function search(q: string) {
    const known = cache.value.get(q)
    if (q === '' || (known && known.status !== 'failed')) return
    cache.value.set(q, { status: 'loading' })
    try {
      const query = new URLSearchParams({ q })
      const response = await fetch(`/api/planets?${query}`)
      if (!response.ok) throw new Error(`Status ${response.status}`)
      const planets = await response.json()
      cache.value.set(q, { status: 'done', planets })
    } catch {
      cache.value.set(q, { status: 'failed' })
    }
  }

  return { cache, search }
})
