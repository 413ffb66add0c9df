// @vitest-environment jsdom
import { createPinia, defineStore } from 'pinia'
import { expect, it, vi } from 'vitest'
import { computed, createApp, h, inject, nextTick, provide, reactive, ref, toRef } from 'vue'
import { probeCallbacks } from '../../src-react/trace/callbacks'
import { instrument, probeStore, traceInstrumented } from '../../src-vue/trace'

function mountTraced(setUpParent, setUpChild) {
  const reasons = []
  const Child = { emits: ['pick'], setup: setUpChild }
  instrument(Child, 'Child')
  const element = document.createElement('div')
  createApp({ setup: () => (setUpParent(), () => h(Child)) })
    .use(traceInstrumented((event) => reasons.push(...(event.reasons ?? []))))
    .mount(element)
  return { element, reasons }
}

it.each([
  ['a computed', (read) => computed(read)],
  ['a getter ref', (read) => toRef(read)],
  ['a computed in a plain object', (read) => ({ name: computed(read) })],
  ['a computed in a reactive object', (read) => reactive({ deep: { name: computed(read) } })],
  ['a getter', (read) => Object.defineProperty({}, 'name', { get: read, enumerable: true })],
  [
    'a reactive getter',
    (read) => reactive(Object.defineProperty({}, 'name', { get: read, enumerable: true })),
  ],
])('the Vue probe does not run %s that is provided or emitted', async (_name, wrap) => {
  const read = vi.fn()
  const [value, count] = [wrap(read), ref(0)]
  const { element, reasons } = mountTraced(
    () => provide('unread', value),
    (_props, { emit }) => (emit('pick', value), () => count.value),
  )
  count.value++
  await nextTick()
  expect(element.textContent).toBe('1')
  expect(reasons).toEqual(['state'])
  expect(read).not.toHaveBeenCalled()
})

it.each([
  ['a computed', (state) => computed(() => state.rows[0].n), (given) => given.value],
  ['a nested property', (state) => state, (given) => given.rows[0].n],
  ['a property ref', (state) => toRef(state, 'rows'), (given) => given.value[0].n],
])('the Vue probe still blames %s that was injected', async (_name, offer, read) => {
  const state = reactive({ rows: [{ n: 0 }] })
  const { reasons } = mountTraced(
    () => provide('given', offer(state)),
    () => {
      const given = inject('given')
      return () => read(given)
    },
  )
  state.rows[0].n++
  await nextTick()
  expect(reasons).toEqual(['context'])
})

it('a traced callback keeps its properties and its result', () => {
  const record = vi.fn()
  const jsx = probeCallbacks(() => 'Box', record)((_type, props) => props)
  const search = Object.assign((text) => text.length, { cancel: () => 'cancelled' })
  const { onSearch } = jsx(() => null, { onSearch: search })
  search.pending = true
  expect([onSearch.cancel(), onSearch.pending, onSearch('abc')]).toEqual(['cancelled', true, 3])
  expect(record).toHaveBeenCalledOnce()
})

it('the Pinia probe sees a change to a Set, a Map or a Date, and only that', () => {
  const changes = []
  const pinia = createPinia().use(probeStore((event) => changes.push(...event.changes)))
  createApp({}).use(pinia)
  const store = defineStore('shelf', {
    state: () => ({
      tags: new Set(['old']),
      owners: new Set([{ name: 'Ada' }]),
      stock: new Map([['tea', { left: 1 }]]),
      due: new Date(0),
    }),
    actions: {
      change(edit) {
        edit(this)
      },
    },
  })(pinia)

  store.change(({ tags }) => tags.add('new'))
  store.change(({ stock }) => stock.get('tea').left++)
  store.change(({ due }) => due.setUTCFullYear(1971))
  expect(changes).toEqual([
    'tags: added "new"',
    'stock["tea"].left: 1 → 2',
    'due: 1970-01-01T00:00:00.000Z → 1971-01-01T00:00:00.000Z',
  ])
})
