import { useStorage } from '@vueuse/core'

export const theme = useStorage('theme', 'light')
