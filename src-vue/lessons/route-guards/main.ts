import { createApp, h } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import App from './App.vue'
import SignIn from './SignIn.vue'
import { isSignedIn } from './session'

const router = createRouter({
  history: createMemoryHistory(),
  routes: [
    { path: '/', component: { render: () => h('p', 'Welcome') } },
    { path: '/sign-in', component: SignIn },
    {
      path: '/account',
      component: { render: () => h('p', 'Your account') },
      meta: { needsSignIn: true },
    },
  ],
})

router.beforeEach((to) => {
  if (to.meta.needsSignIn && !isSignedIn.value) {
    return { path: '/sign-in', query: { next: to.fullPath } }
  }
})

createApp(App).use(router).mount('#app')
