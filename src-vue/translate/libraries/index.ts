import type { Library } from '../3-transform/library'
import { redux } from '../3-transform/redux/library'
import { i18n } from './i18n/index'
import { moduleState } from './module-state/index'
import { pinia } from './pinia/index'
import { router } from './router/index'
import { twins } from './twins/index'
import { vueCli } from './vue-cli/index'
import { vueUse } from './vue-use/index'
import { vuex } from './vuex/index'

/** Their providers wrap the app in this order, from the inside out. */
export const LIBRARIES: Library[] = [
  router,
  twins,
  pinia,
  vuex,
  redux,
  moduleState,
  i18n,
  vueUse,
  vueCli,
]
