import { defineNuxtPlugin } from '#imports'
import { report } from '../parts/api'

export default defineNuxtPlugin(() => ({ provide: { report } }))
