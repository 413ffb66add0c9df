// @vitest-environment jsdom
import fc from 'fast-check'
import { flushSync } from 'react-dom'
import { expect, it, vi } from 'vitest'
import { nextTick } from 'vue'
import { taskAdded } from '../../shared/tasks'
import { linkStores } from '../../src-vue/workbench/compare/link-stores'
import { mount as mountReact } from '../../src-react/tasks/mount'
import { mount as mountVue } from '../../src-vue/tasks/mount'
import { anyAction, anyList, run, stateWith } from './support/tasks'

/** Markup, less what a framework may choose: attribute order, comments, spacing, how it sets a value. */
function markup(node) {
  if (node instanceof Text) return node.data.trim()
  if (!(node instanceof Element)) return ''
  const attributes = [...node.attributes]
    .filter(({ name, value }) => !['value', 'checked', 'selected'].includes(name) && value !== '')
    .map(({ name, value }) => `${name}="${value}"`)
  const copy = node.cloneNode(true)
  copy.normalize()
  const state = 'value' in node ? [node.value, node.checked] : []
  if (node instanceof HTMLTextAreaElement) copy.textContent = ''
  const children =
    node.childElementCount > 0 ? [...node.childNodes].map(markup).join('') : copy.textContent.trim()
  return `<${node.localName} ${attributes.sort().join(' ')} ${state}>${children}</>\n`
}

it('keeps both stores, and both sides’ markup, the same after any actions on either side', async () => {
  const warn = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
  const steps = fc.array(fc.tuple(fc.constantFrom('vue', 'react'), anyAction), {
    minLength: 5,
    maxLength: 25,
  })

  await fc.assert(
    fc.asyncProperty(anyList, steps, async (list, actions) => {
      const initialState = stateWith(list)
      const [left, right] = [document.createElement('div'), document.createElement('div')]
      const apps = {
        vue: mountVue(left, { initialState }),
        react: mountReact(right, { initialState }),
      }
      const stores = { vue: apps.vue.store, react: apps.react.store }
      const seen = { vue: [], react: [] }
      for (const side in stores) stores[side].onAction((action) => seen[side].push(action))
      linkStores(stores, console.error)

      flushSync(() => actions.forEach(([side, action]) => stores[side].dispatch(action)))
      await nextTick()

      const sent = actions.map(([, action]) => action)
      expect(seen).toEqual({ vue: sent, react: sent })
      expect(stores.vue.getState()).toEqual(run(initialState, ...sent))
      expect(stores.react.getState()).toEqual(stores.vue.getState())
      expect(markup(right)).toBe(markup(left))
      for (const app of Object.values(apps)) app.unmount()
    }),
    { numRuns: 40 },
  )
  for (const spy of warn) expect(spy).not.toHaveBeenCalled()
})

it('reports a store that throws to its own side, and goes on relaying', () => {
  const { store } = mountVue(document.createElement('div'))
  const dispatch = vi.fn(() => {
    throw new Error('Broken')
  })
  const onError = vi.fn()
  linkStores({ vue: store, react: { dispatch, onAction: () => () => {} } }, onError)

  store.dispatch(taskAdded('One'))
  store.dispatch(taskAdded('Two'))
  expect(store.getState().tasks).toHaveLength(2)
  expect(onError.mock.calls).toEqual(Array(2).fill(['react', new Error('Broken')]))
})
