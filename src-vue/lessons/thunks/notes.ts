import { defineStore } from 'pinia'
import { ref } from 'vue'
import * as api from '../../../shared/lessons/thunks/api'

export const useNotesStore = defineStore('notes', () => {
  const items = ref<api.Note[]>([])
  const isLoading = ref(false)
  const error = ref('')

  async function load() {
    if (isLoading.value) return
    isLoading.value = true
    error.value = ''
    try {
      items.value = await api.getNotes()
    } catch {
      error.value = 'Could not load the notes'
    } finally {
      isLoading.value = false
    }
  }

  // A failure here is left to the form, which has the text.
  async function add(text: string) {
    const note = await api.postNote(text)
    items.value.push(note)
  }

  async function remove(id: number) {
    try {
      await api.deleteNote(id)
      items.value = items.value.filter((note) => note.id !== id)
      error.value = ''
    } catch {
      error.value = 'Could not remove the note'
    }
  }

  return { items, isLoading, error, load, add, remove }
})
