import { defineStore } from 'pinia'
import { ref } from 'vue'

export const useSeatsStore = defineStore('seats', () => {
  const left = ref(0)

  function book() {
    left.value--
  }

  return { left, book }
})
