import type { Library } from '../3-transform/library'
import { i18n } from './i18n/index'
import { moduleState } from './module-state/index'
import { pinia } from './pinia/index'
import { router } from './router/index'
import { vueCli } from './vue-cli/index'
import { vueUse } from './vue-use/index'

/** Their providers wrap the app in this order, from the inside out. */
export const LIBRARIES: Library[] = [router, pinia, moduleState, i18n, vueUse, vueCli]
