import { readonly, ref } from 'vue'
import { onThemeChange, pageTheme } from '../../../shared/browser/theme'

const current = ref(pageTheme())
onThemeChange((next) => (current.value = next))

export const theme = readonly(current)
