import { createPinia } from 'pinia'
import { createSSRApp } from 'vue'
import { openPage } from '../../../shared/lessons/server-rendering/browser'
import App from './App.vue'
import { handleRequest } from './server'

function hydrate(root: Element, json: string) {
  const pinia = createPinia()
  pinia.state.value = JSON.parse(json)
  createSSRApp(App).use(pinia).mount(root)
}

handleRequest().then((reply) => openPage(reply, hydrate))
