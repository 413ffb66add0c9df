import { createRouter, createWebHistory } from 'vue-router'
import Page from './Page.vue'

const history = createWebHistory()

export default createRouter({ history, routes: [{ path: '/:page?', component: Page }] })
