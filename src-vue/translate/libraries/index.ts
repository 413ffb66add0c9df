import type { Library } from '../3-transform/library'
import { pinia } from './pinia/index'
import { router } from './router/index'

export const LIBRARIES: Library[] = [pinia, router]
