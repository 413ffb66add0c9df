import { createApp } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import App from './App.vue'
import Home from './Home.vue'
import Planet from './Planet.vue'
import { session } from '../../../shared/lessons/routing/api'

const router = createRouter({
  history: createMemoryHistory(),
  linkActiveClass: 'active',
  routes: [
    { path: '/', component: Home },
    {
      path: '/planets',
      meta: { needsSignIn: true },
      children: [{ path: ':id', component: Planet, props: true }],
    },
  ],
})

router.beforeEach((to) => {
  if (to.meta.needsSignIn && !session.isSignedIn) return '/'
})

createApp(App).use(router).mount('#app')
