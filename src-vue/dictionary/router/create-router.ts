import { createRouter, createWebHistory } from 'vue-router'
import Home from '../parts/Home.vue'
import Profile from '../parts/Profile.vue'

export const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', component: Home },
    { path: '/users/:id', name: 'user', component: Profile },
  ],
})
