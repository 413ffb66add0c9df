import { createPinia, defineStore } from 'pinia'
import { expect, it } from 'vitest'
import { createApp } from 'vue'
import { probeStore } from '../../src-vue/trace'

it('reports what an async action changed before its wait, and then after it', async () => {
  const changes = []
  const pinia = createPinia().use(probeStore((event) => changes.push(...event.changes)))
  createApp({}).use(pinia)
  let reply
  const store = defineStore('notes', {
    state: () => ({ isLoading: false, notes: [] }),
    actions: {
      async load() {
        this.isLoading = true
        this.notes.push(await new Promise((resolve) => (reply = resolve)))
        this.isLoading = false
      },
    },
  })(pinia)

  const loading = store.load()
  await Promise.resolve()
  expect(changes.splice(0)).toEqual(['isLoading: false → true'])
  reply({ id: 1, text: 'Milk' })
  await loading
  expect(changes).toEqual(['isLoading: true → false', 'notes: added "Milk"'])
})
