import fc from 'fast-check'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { openSavedList } from '../../shared/tasks/saving/saved-list'
import { TASKS_KEY } from '../../shared/tasks/saving/stored-list'
import { ids, task } from './support/tasks'

function createStorage(text) {
  const items = new Map(text === undefined ? [] : [[TASKS_KEY, text]])
  return {
    items,
    isFull: false,
    get length() {
      return items.size
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, value) {
      if (this.isFull) throw new DOMException('Full', 'QuotaExceededError')
      items.set(key, value)
    },
  }
}

const open = (storage) =>
  openSavedList(
    () => storage,
    () => {},
  )
const stored = (storage) => ids(JSON.parse(storage.getItem(TASKS_KEY)))

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

describe('several tabs', () => {
  it('merges a change into what another tab saved meanwhile', () => {
    const storage = createStorage(JSON.stringify([task('a'), task('b')]))
    const [one, two] = [open(storage), open(storage)]
    const [first, second] = [one.sync([]).tasks, two.sync([]).tasks]
    one.sync([...first, task('c')])
    expect(ids(two.sync(second.slice(1)).tasks)).toBe('bc')
    expect(stored(storage)).toBe('bc')
  })

  it('loses no task and ends in agreement, however writes and messages cross', () => {
    const move = fc.record({
      tab: fc.nat(1),
      does: fc.constantFrom('add', 'sync', 'see storage', 'get messages'),
    })
    fc.assert(
      fc.property(fc.array(move, { minLength: 20, maxLength: 80 }), (moves) => {
        // As in Chromium, each tab reads its own copy of storage, which lags behind the real one.
        let real = '[]'
        let added = 0
        const tabs = [0, 1].map((index) => {
          const tab = { copy: real, inbox: [], tasks: [] }
          const storage = {
            length: 0,
            getItem: () => tab.copy,
            setItem: (_key, text) => (real = tab.copy = text),
          }
          return Object.assign(tab, {
            saved: openSavedList(
              () => storage,
              (entry) => tabs[1 - index].inbox.push(entry),
            ),
          })
        })
        const moveBy = {
          add: (tab) => (tab.tasks = [...tab.tasks, task(`t${added++}`)]),
          'see storage': (tab) => (tab.copy = real),
          'get messages': (tab) => tab.inbox.splice(0).forEach(tab.saved.receive),
          sync: (tab) => (tab.tasks = tab.saved.sync(tab.tasks).tasks),
        }
        const make = (tab, does) => {
          vi.advanceTimersByTime(10)
          moveBy[does](tab)
        }

        for (const { tab, does } of moves) make(tabs[tab], does)
        for (const tab of [...tabs, ...tabs]) {
          for (const does of ['see storage', 'get messages', 'sync']) make(tab, does)
        }
        expect(JSON.parse(real)).toHaveLength(added)
        expect(tabs.map((tab) => JSON.stringify(tab.tasks))).toEqual([real, real])
      }),
    )
  })
})

describe('damaged data', () => {
  const whole = JSON.stringify([task('a'), task('b'), task('c')])

  it.each([
    ['cut short', whole.slice(0, -20), 'ab'],
    ['not JSON', 'oops', ''],
    ['an empty string', '', ''],
    ['an unknown wrapper', `{"version":9,"tasks":${whole}}`, 'abc'],
    ['a bad entry', JSON.stringify([task('a'), null, { ...task('b'), completed: 'false' }]), 'a'],
    ['a repeated id', JSON.stringify([task('a'), task('a')]), 'aa~2'],
    ['an unknown field', JSON.stringify([{ ...task('a'), due: 'Monday' }]), 'a'],
  ])(
    '%s: loads what it can, and keeps the original through later saves',
    (_name, text, readable) => {
      const storage = createStorage(text)
      const saved = open(storage)
      const { tasks, status } = saved.sync([])
      expect([ids(tasks), status.original, storage.getItem(TASKS_KEY)]).toEqual([
        readable,
        text,
        text,
      ])

      saved.sync([...tasks, task('z')])
      expect(stored(storage)).toBe(`${readable}z`)
      expect(open(storage).sync([]).status.original).toBe(text)
      expect(storage.length).toBe(2)
    },
  )

  it('keeps this tab’s tasks when the damage comes while it is open', () => {
    const storage = createStorage(whole)
    const saved = open(storage)
    const { tasks } = saved.sync([])
    storage.setItem(TASKS_KEY, 'oops')
    expect(saved.sync(tasks)).toEqual({ tasks, status: { problem: null, original: 'oops' } })
    expect(stored(storage)).toBe('abc')
  })

  it('writes nothing over an original that there is no room to copy', () => {
    const storage = createStorage('oops')
    const setItem = storage.setItem.bind(storage)
    storage.setItem = (key, value) => {
      storage.isFull = key !== TASKS_KEY
      setItem(key, value)
    }
    const saved = open(storage)
    expect(saved.sync([task('a')]).status).toEqual({
      problem: expect.stringContaining('full'),
      original: 'oops',
    })
    expect(storage.getItem(TASKS_KEY)).toBe('oops')

    saved.discardOriginal()
    expect(saved.sync([task('a')]).status).toEqual({ problem: null, original: null })
    expect(stored(storage)).toBe('a')
  })
})

it('holds on to changes while storage is full, and saves them once it is not', () => {
  const storage = createStorage(JSON.stringify([task('a')]))
  const saved = open(storage)
  const { tasks } = saved.sync([])
  storage.isFull = true
  const held = saved.sync([...tasks, task('b')])
  expect([ids(held.tasks), held.status.problem]).toEqual(['ab', 'this browser’s storage is full'])

  storage.isFull = false
  expect(saved.sync(held.tasks).status.problem).toBeNull()
  expect(stored(storage)).toBe('ab')
})
