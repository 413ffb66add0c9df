import { refDebounced } from '@vueuse/core'
import { ref } from 'vue'

export const query = ref('')
export const deferred = refDebounced(query, 200)
