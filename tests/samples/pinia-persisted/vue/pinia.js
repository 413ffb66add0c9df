import { createPinia } from 'pinia'
import persistedState from 'pinia-plugin-persistedstate'

export const pinia = createPinia()
pinia.use(persistedState)
