import { createRouter, createWebHistory } from 'vue-router'
import Book from './Book.vue'
import Shelf from './Shelf.vue'

export const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', redirect: '/books' },
    { path: '/books', name: 'shelf', component: Shelf },
    { path: '/books/:id', name: 'book', component: Book, props: true },
    { path: '/old/:id', component: Book, beforeEnter: (to) => `/books/${to.params.id}` },
    { path: '/staff', component: Shelf, meta: { isPrivate: true } },
  ],
})

router.beforeEach((to) => {
  if (to.meta.isPrivate) return { name: 'shelf', query: { sort: 'denied' } }
})
