import { ref } from 'vue'

export const name = ref('Ada')
export const age = ref(36)

export function clear() {
  name.value = ''
  age.value = 0
}
