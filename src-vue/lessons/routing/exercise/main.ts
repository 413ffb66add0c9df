import { createApp } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import Layout from './Layout.vue'
import Message from './Message.vue'
import Planets from './Planets.vue'
import { searchPlanets } from '../../../../shared/lessons/routing/search'

const router = createRouter({
  history: createMemoryHistory(),
  routes: [
    { path: '/', component: Message, props: { text: 'Pick a link.' } },
    {
      path: '/planets',
      component: Planets,
      props: (to) => ({ names: to.meta.names }),
    },
    { path: '/worlds', redirect: '/planets' },
    {
      path: '/:rest(.*)',
      component: Message,
      props: { text: 'No such page' },
    },
  ],
})

router.beforeResolve(async (to) => {
  if (to.path !== '/planets') return
  const q = String(to.query.q ?? '')
  to.meta.names = await searchPlanets(q).catch(() => undefined)
})

createApp(Layout).use(router).mount('#app')
