import { createRouter, createWebHistory } from 'vue-router'
import Page from './Page.vue'
import { PAGES } from './pages'

export default createRouter({
  history: createWebHistory(),
  routes: [
    { path: PAGES.home.path, name: PAGES.home.name, component: Page },
    { ...PAGES.help, component: Page },
  ],
})
