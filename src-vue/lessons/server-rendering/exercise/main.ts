import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { openPage } from '../../../../shared/lessons/server-rendering/browser'
import { issueTicket } from '../../../../shared/lessons/server-rendering/tickets'
import App from './App.vue'

async function handleRequest() {
  const props = { ticket: issueTicket() }
  const html = await renderToString(createSSRApp(App, props))
  return { html, json: JSON.stringify(props) }
}

function start(root: Element, json: string) {
  createSSRApp(App, JSON.parse(json)).mount(root)
}

handleRequest().then((reply) => openPage(reply, start))
