import { useWindowSize } from '@vueuse/core'

export const { width } = useWindowSize()
