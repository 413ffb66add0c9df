import type { Library } from '../3-transform/library'
import { moduleState } from './module-state/index'
import { pinia } from './pinia/index'
import { router } from './router/index'

export const LIBRARIES: Library[] = [pinia, moduleState, router]
