import { createPinia, setActivePinia } from 'pinia'
import { beforeEach, expect, it } from 'vitest'
import { useTasksStore } from '../thunk/store'

beforeEach(() => {
  setActivePinia(createPinia())
})

it('adds a task', () => {
  const store = useTasksStore()
  store.add('Milk')
  expect(store.tasks.at(-1)?.title).toBe('Milk')
})

it('toggles one task', () => {
  const store = useTasksStore()
  store.toggle('b')
  expect(store.tasks.map((task) => task.completed)).toEqual([
    true,
    true,
    false,
  ])
})

it('undoes a removal', () => {
  const store = useTasksStore()
  store.remove('b')
  expect(store.tasks).toHaveLength(2)
  store.undo()
  expect(store.tasks.map((task) => task.id)).toEqual(['a', 'b', 'c'])
})
