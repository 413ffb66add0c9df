import { createGlobalState } from '@vueuse/core'
import { ref } from 'vue'

export const useCount = createGlobalState(() => ref(0))
