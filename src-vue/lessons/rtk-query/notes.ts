import { defineStore } from 'pinia'
import { ref } from 'vue'

export const useNotesStore = defineStore('notes', () => {
  const notes = ref<{ id: number; text: string }[]>()
  const loadFailed = ref(false)
  const saveFailed = ref(false)
  let firstLoad: Promise<void> | undefined

  async function load() {
    const response = await fetch('/api/notes').catch(() => null)
    loadFailed.value = !response?.ok
    if (response?.ok) notes.value = await response.json()
  }

  // However many components ask, one request leaves.
  const ensure = () => (firstLoad ??= load())

  async function add(text: string) {
    saveFailed.value = false
    const response = await fetch('/api/notes', {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ text }),
    }).catch(() => null)
    saveFailed.value = !response?.ok
    await load()
  }

  return { notes, loadFailed, saveFailed, ensure, add }
})
