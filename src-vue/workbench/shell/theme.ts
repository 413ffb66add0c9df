import { readonly, ref } from 'vue'
import { onThemeChange, pageTheme } from '../../../shared/theme'

const current = ref(pageTheme())
onThemeChange((next) => (current.value = next))

export const theme = readonly(current)
