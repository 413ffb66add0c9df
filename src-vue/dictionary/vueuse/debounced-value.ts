import { refDebounced } from '@vueuse/core'
import { ref } from 'vue'

export const query = ref('')
export const settled = refDebounced(query, 300)
