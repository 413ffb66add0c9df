import { createSSRApp } from 'vue'
import { renderToWebStream } from 'vue/server-renderer'
import App from '../parts/App.vue'

export function respond() {
  return new Response(renderToWebStream(createSSRApp(App)))
}
