import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { logger } from './logger'
import { persist } from './persist'
import { undo } from './undo'
import App from './App.vue'

// Starting again with a new store stands in for a page reload.
function start() {
  const pinia = createPinia().use(logger).use(persist).use(undo)
  const app = createApp(App, {
    onReopen() {
      app.unmount()
      start()
    },
  })
  app.use(pinia).mount('#app')
}

start()
