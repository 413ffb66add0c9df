import { defineStore } from 'pinia'
import { ref } from 'vue'

export const useTopicsStore = defineStore('topics', () => {
  const all = ref(['css', 'html'])
  const shown = ref(all.value)
  const topicsState = ref('new')

  function narrow(name) {
    shown.value = all.value.filter((topic) => topic === name)
  }

  return { all, shown, topicsState, narrow }
})
