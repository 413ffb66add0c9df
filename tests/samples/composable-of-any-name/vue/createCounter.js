import { computed, ref } from 'vue'

export default (getStep) => {
  const presses = ref(0)
  const total = computed(() => presses.value * getStep())
  return { total, add: () => presses.value++ }
}
