import { computed, ref } from 'vue'

export function useTally(start: number) {
  const count = ref(start)
  const isEven = computed(() => count.value % 2 === 0)
  function add() {
    count.value++
  }
  return { count, isEven, add }
}
