import { createMemoryHistory, createRouter } from 'vue-router'
import Settings from './Settings.vue'

export const router = createRouter({
  history: createMemoryHistory(),
  routes: [{ path: '/', component: Settings }],
})
