import { defineStore } from 'pinia'
import { ref } from 'vue'

export const useTuneStore = defineStore('tune', () => {
  const notes = ref<string[]>([])

  function add(note: string) {
    notes.value.push(note)
  }

  return { notes, add }
})
