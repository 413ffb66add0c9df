// Here there is no DOM, as on a server.
import { createHead } from '@unhead/vue/server'
import { createPinia } from 'pinia'
import { renderToString } from 'react-dom/server'
import { Provider } from 'react-redux'
import { expect, it, vi } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString as renderVue } from 'vue/server-renderer'
import { api } from './api'
import { SCENES } from './scenes'
import { createStore } from './sides'
import { componentIn, importSnippet, pairs } from './snippets'

vi.doMock('../../../src-vue/dictionary/parts/api', () => api)
vi.doMock('../../../src-react/dictionary/parts/api', () => api)

/** On a server these need a Suspense above them, and their entries say so. */
const ONLY_IN_VUE = [
  'components/on-error-captured',
  'react/browser',
  'templates/await',
  'templates/portal',
]

const RENDER = {
  vue: (Component, props) =>
    renderVue(createSSRApp(Component, props).use(createPinia()).use(createHead())),
  react: (Component, props) =>
    renderToString(
      <Provider store={createStore()}>
        <Component {...props} />
      </Provider>,
    ),
}

async function rendersOnServer({ id, snippets }, side) {
  const scene = SCENES[id]
  try {
    const module = await importSnippet(snippets[side])
    const props = { ...scene.props, ...scene[`${side}Props`] }
    await RENDER[side](scene[side]?.(module) ?? componentIn(module), props)
    return true
  } catch {
    return false
  }
}

it('renders React’s snippet on a server wherever Vue’s does, or the entry says why not', async () => {
  for (const level of ['warn', 'error']) vi.spyOn(console, level).mockImplementation(() => {})
  const failing = { vue: [], react: [] }
  for (const entry of pairs.filter(({ id, group }) => id in SCENES && group !== 'router'))
    for (const side of ['vue', 'react'])
      if (!(await rendersOnServer(entry, side))) failing[side].push(entry.id)

  expect(failing.vue.toSorted()).toEqual([
    'options/created',
    'reactivity/custom-ref',
    'reactivity/watch-effect',
  ])
  expect(failing.react.filter((id) => !failing.vue.includes(id)).sort()).toEqual(ONLY_IN_VUE)
})
