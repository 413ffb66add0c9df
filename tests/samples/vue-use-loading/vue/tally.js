import { ref } from 'vue'
import { createGlobalState } from '@vueuse/core'

export const useTally = createGlobalState(() => {
  const page = ref(1)
  function next() {
    page.value++
  }
  return { page, next }
})
