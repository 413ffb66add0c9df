import { createApp, h } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import Editor from './Editor.vue'
import Layout from './Layout.vue'

const router = createRouter({
  history: createMemoryHistory(),
  routes: [
    { path: '/', component: Editor },
    { path: '/inbox', component: { render: () => h('p', 'No mail') } },
  ],
})

createApp(Layout).use(router).mount('#app')
