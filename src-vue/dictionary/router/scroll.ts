import { createRouter, createWebHistory } from 'vue-router'

export const router = createRouter({
  history: createWebHistory(),
  routes: [],
  scrollBehavior: (_to, _from, saved) => saved ?? { top: 0 },
})
