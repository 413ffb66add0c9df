import { useMediaQuery } from '@vueuse/core'

export const isWide = useMediaQuery('(min-width: 800px)')
