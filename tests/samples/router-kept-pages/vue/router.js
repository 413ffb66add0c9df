import { createRouter, createWebHistory } from 'vue-router'
import Draft from './Draft.vue'
import Item from './Item.vue'

export default createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', component: Draft },
    { path: '/items/:id', component: Item },
  ],
})
