import { ref } from 'vue'

export function useTodos() {
  const titles = ref([])
  function add(title) {
    titles.value.push(title)
  }
  return { titles, add }
}
