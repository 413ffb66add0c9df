import { install } from '@sinonjs/fake-timers'
import { createPinia } from 'pinia'
import { createElement, StrictMode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import * as vue from 'vue'
import { settle } from './gestures'
import { loaderOf } from './load'

const TIMERS = [
  'setTimeout',
  'clearTimeout',
  'setInterval',
  'clearInterval',
  'requestAnimationFrame',
  'cancelAnimationFrame',
  'performance',
  'Date',
]
const REPLY_DELAY = 10

/** Text, with each field's state in brackets. Hidden elements show nothing. */
export function shown(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data
  if (node.nodeType !== Node.ELEMENT_NODE || node.hidden || node.style.display === 'none') return ''
  if (node.matches('[type=checkbox], [type=radio]')) return node.checked ? '[x]' : '[ ]'
  if (node.matches('select'))
    return `[${[...node.options].filter(({ selected }) => selected).map(({ text }) => text)}]`
  if (node.matches('input, textarea')) return `[${node.value}]`
  const inner = [...node.childNodes].map(shown).join('')
  return node.matches('span, b, i, a, label, strong, em')
    ? inner
    : ` ${inner}${node.disabled ? ' (disabled)' : ''} `
}

/** The requests of the current run that a server could tell from a repeated GET. */
let sent = []

/** All that counts as a difference: what is shown, the focus, the address, what is stored and what is sent. */
export function noticeable(body) {
  const focused = document.activeElement
  const parts = {
    focus: focused !== body && (focused.getAttribute('aria-label') ?? focused.textContent.trim()),
    title: document.title,
    at: location.href.slice(location.origin.length + 1),
    page: `${document.documentElement.className} ${body.className}`.trim(),
    stored: Object.entries(localStorage).sort().join(';'),
    sent: sent.join(';'),
  }
  return [
    shown(body),
    ...Object.entries(parts).flatMap(([name, value]) => (value ? `«${name} ${value}»` : [])),
  ].join(' ')
}

/** A server that answers with what it was asked, a little later. */
function echo(url, { method = 'GET', body = '', signal } = {}) {
  const request = `${method} ${url} ${body}`.trim()
  if (method !== 'GET' || !sent.includes(request)) sent.push(request)
  const data = body ? JSON.parse(body) : [{ id: 1, name: `From ${url}` }]
  return new Promise((resolve, reject) => {
    const abort = () => reject(new DOMException('Aborted', 'AbortError'))
    if (signal?.aborted) abort()
    signal?.addEventListener('abort', abort)
    setTimeout(() => resolve({ ok: true, status: 200, json: async () => data }), REPLY_DELAY)
  })
}

/** Runs the main file if there is one, and else mounts the root component. */
function start(side, files, container, stops, packages) {
  function createApp(...args) {
    const app = vue.createApp(...args)
    app.config.warnHandler = () => {}
    // Thrown, it would leave Vue's scheduler stuck for every later run.
    app.config.errorHandler = (error) => console.error(error)
    stops.push(() => app.unmount())
    return app
  }
  function makeRoot(element) {
    const root = createRoot(element)
    stops.push(() => root.unmount())
    return root
  }
  const load = loaderOf(files, {
    ...packages,
    vue: { ...vue, createApp },
    'react-dom/client': { createRoot: makeRoot },
  })
  const named = (pattern) => Object.keys(files).find((path) => pattern.test(path))
  if (named(/^(src\/)?main\./)) return load(named(/^(src\/)?main\./))
  const App = load(named(/^App\.(vue|[jt]sx)$/)).default
  if (side === 'vue') return createApp(App).use(createPinia()).mount(container)
  flushSync(() => makeRoot(container).render(createElement(StrictMode, null, createElement(App))))
}

// React's `ViewTransition` needs it, and jsdom has none.
globalThis.CSS ??= { escape: (name) => name }

function clearPage() {
  for (const element of [document.head, document.body]) element.replaceChildren()
  for (const element of [document.documentElement, document.body]) element.className = ''
  localStorage.clear()
  history.replaceState(null, '', '/')
}

/** What the page shows at first, and after each gesture. */
export async function record(side, files, gestures, describe = shown, packages = {}) {
  clearPage()
  const clock = install({ toFake: TIMERS })
  const { fetch } = globalThis
  globalThis.fetch = echo
  sent = []
  const container = document.body.appendChild(document.createElement('div'))
  container.id = 'app'
  // A browser runs microtasks between the listeners of a real click, and so lets React render.
  const render = () => flushSync(() => {})
  document.body.addEventListener('click', render)
  const [pages, stops] = [[], [() => document.body.removeEventListener('click', render)]]
  try {
    start(side, files, container, stops, packages)
    for (const gesture of [() => {}, ...gestures.flat()]) {
      await gesture(clock)
      await settle()
      pages.push(describe(document.body).replace(/\s+/g, ' ').trim())
    }
  } finally {
    clock.uninstall()
    globalThis.fetch = fetch
    for (const stop of stops) stop()
  }
  return pages
}
