// @vitest-environment jsdom
import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { CONTROLS, nameOf } from '../../shared/mirror/accessible'
import { firstDifference } from '../../shared/mirror/difference'
import { createDriver } from '../../shared/mirror/driver'
import { createPair } from '../../src-vue/workbench/compare/pair'
import { skipCascade } from './support/plain-styles'
import { run, stateWith, task } from './support/tasks'

vi.mock('../../shared/tasks/backup/read', () => ({
  readResponse: async () => ({ tasks: [{ id: 'sample', title: 'Sample', completed: false }] }),
}))
vi.useFakeTimers({
  toFake: ['setTimeout', 'clearTimeout', 'requestAnimationFrame', 'cancelAnimationFrame'],
})
vi.stubGlobal(
  'fetch',
  vi.fn(async () => ({ ok: true })),
)
vi.stubGlobal(
  'ResizeObserver',
  class {
    observe() {}
    unobserve() {}
    disconnect() {}
  },
)
skipCascade()
Element.prototype.scrollIntoView = () => {}
const downloads = (URL.createObjectURL = vi.fn(() => '#'))
const pickers = vi.fn()
document.addEventListener('click', ({ target }) => target.type === 'file' && pickers())

/** Until the follower has repeated a gesture, rendered, and been given its focus back. */
const settle = () => vi.advanceTimersByTimeAsync(50)

/** `readScreen` names every control, which jsdom is too slow at for thousands of steps. */
const look = (root) => [
  { role: 'text', text: root.textContent.replace(/\s/g, '') },
  ...[...root.querySelectorAll('input, select')].map((field) => ({
    role: 'field',
    text: field.className,
    value: field.value,
    states: field.checked ? ['ticked'] : [],
  })),
]

function actsOn(element) {
  if (element.matches('label')) return [{ type: 'dblclick' }]
  if (element.matches('select'))
    return ['normal', 'slow'].map((one) => ({ type: 'select', options: [one] }))
  if (!element.matches('.new-todo, .search, .edit')) return [{ type: 'click' }]
  const texts = element.matches('.search') ? ['', 'a'] : ['', 'Task a', 'Milk', 'x'.repeat(2001)]
  return [
    ...texts.map((value) => ({ type: 'type', value })),
    ...['Enter', 'Enter', 'Escape'].map((key) => ({ type: 'key', key })),
  ]
}

it('a walk over every control, on either side, keeps both apps exactly alike', async () => {
  const used = new Set()
  const steps = fc.array(
    fc.tuple(fc.constantFrom('vue', 'react'), fc.noBias(fc.nat()), fc.noBias(fc.nat())),
    {
      minLength: 120,
      maxLength: 120,
    },
  )

  // A fixed seed, or now and then the walks would miss a control.
  for (const walk of fc.sample(steps, { numRuns: 4, seed: 1 })) {
    const initial = stateWith([task('a'), task('b', true), { ...task('c'), title: 'Task a' }])
    const events = []
    const pair = createPair(
      { vue: initial, react: initial },
      { record: (event) => events.push(event), noteMissingTwin: () => expect.unreachable() },
    )
    const roots = { vue: pair.apps.vue.element, react: pair.apps.react.element }
    document.body.replaceChildren(roots.vue, roots.react)
    const seen = { vue: [], react: [] }
    for (const side in seen) pair.stores()[side].onAction((action) => seen[side].push(action))
    const unlink = pair.link()

    for (const [side, which, how] of walk) {
      const controls = [...roots[side].querySelectorAll(`${CONTROLS}, .view label`)].filter(
        (control) => !control.hidden && !/Generate/.test(control.ariaLabel ?? ''),
      )
      // Otherwise an editor would seldom last long enough to be typed in.
      const open = which % 3 === 0 && roots[side].querySelector(which % 2 ? '.new-todo' : '.edit')
      const element = open || controls[which % controls.length]
      const acts = actsOn(element)
      const name = element.className || nameOf(element)
      used.add(element.matches('label') ? 'label' : name)

      // An earlier slow load may have yet to make its request.
      if (name === 'Load sample tasks') await vi.advanceTimersByTimeAsync(3000)
      for (const spy of [downloads, fetch, pickers]) spy.mockClear()
      const network = pair.states().vue.network
      events.length = 0
      if (element.matches('label')) document.activeElement.blur()
      else element.focus()
      await settle()
      if (!element.isConnected) continue
      createDriver().perform(element, acts[how % acts.length])
      await settle()

      const { vue, react } = pair.states()
      expect(react).toEqual(vue)
      expect(seen.react).toEqual(seen.vue)
      expect(firstDifference(look(roots.vue), look(roots.react)), name).toBeUndefined()
      expect(downloads).toHaveBeenCalledTimes(Number(name === 'Export'))
      expect(pickers).toHaveBeenCalledTimes(Number(name === 'Import'))
      if (name === 'Load sample tasks' && network === 'normal') expect(fetch).toHaveBeenCalledOnce()
      const crossed = events.filter(
        (event) => event.isLinked && /^(tasks|history)/.test(event.name),
      )
      expect(crossed, `${name} ran the twin’s own handler`).toEqual([])
    }

    expect(pair.states().vue).toEqual(run(initial, ...seen.vue))
    expect(pair.errors).toEqual({ vue: null, react: null })
    unlink()
    for (const app of Object.values(pair.apps)) app.unmount()
  }

  expect([...used]).toEqual(
    expect.arrayContaining([
      ...[
        'new-todo',
        'primary',
        'toggle-all',
        'search',
        'toggle',
        'label',
        'edit',
        'clear-completed',
      ],
      ...['move up', 'move down', 'start-edit', 'destroy', 'undo', 'redo', 'theme'].map(
        (icon) => `icon ${icon}`,
      ),
      ...['Active', 'Completed', 'Import', 'Export', 'Load sample tasks', 'Network'],
    ]),
  )
})
