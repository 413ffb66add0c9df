import { createPinia } from 'pinia'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import App from './App.vue'
import { useSeatsStore } from './store'

export async function handleRequest() {
  // One per request, or visitors would share state.
  const pinia = createPinia()
  const app = createSSRApp(App).use(pinia)
  useSeatsStore(pinia).left = 12

  const html = await renderToString(app)
  const json = JSON.stringify(pinia.state.value)
  console.log('The server sends', html, json)
  return { html, json }
}
