import { createRouter, createWebHistory } from 'vue-router'
import About from './About.vue'
import Counter from './Counter.vue'

export default createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', name: 'Counter', component: Counter },
    { path: '/about', name: 'About', component: About },
  ],
})
