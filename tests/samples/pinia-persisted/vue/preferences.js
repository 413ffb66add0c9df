import { defineStore } from 'pinia'
import { ref } from 'vue'

export default defineStore(
  'preferences',
  () => {
    const size = ref(1)
    const grow = () => {
      size.value++
    }
    return { size, grow }
  },
  { persist: true },
)
