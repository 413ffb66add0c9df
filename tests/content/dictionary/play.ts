// Plays a scene on one side, and writes down all that could be told from outside.
import { act } from 'react'
import { vi } from 'vitest'
import { createDriver, performWhole } from '../../../shared/mirror/driver'
import { readScreen } from '../../../shared/mirror/screen'
import { notes } from './api'
import { MOUNT } from './sides'
import { componentIn } from './snippets'

/** What each framework or library adds for its own use. */
const OWN_ATTRIBUTE = /^(data-v-|data-discover$|value$|name$|id$|for$)/

function markupOf(node) {
  if (node.nodeType === Node.COMMENT_NODE) return ''
  if (node.nodeType === Node.TEXT_NODE) return node.data
  const attributes = [...node.attributes]
    .filter(({ name, value }) => !OWN_ATTRIBUTE.test(name) && (value || name !== 'class'))
    .map(({ name, value }) => ` ${name}="${value.replace(/^_(\w+)_\w+$/, '$1')}"`)
  const inside = [...node.childNodes].map(markupOf).join('').trim()
  return `<${node.localName}${attributes.sort().join('')}>${inside}</>`
}

/** What `act` returns has a `then` that cannot be chained, so this awaits it. */
export const acting = async (action) => await act(async () => await action())

export const settle = (ms = 5) =>
  acting(async () => {
    await vi.dynamicImportSettled()
    await vi.advanceTimersByTimeAsync(ms)
  })

export async function play(side, module, scene, browser) {
  const driver = createDriver()
  const { body } = document
  const record = []
  const find = (selector) => body.querySelector(selector)

  async function step(action, ms) {
    await acting(action)
    await settle(ms)
    record.push({
      screen: readScreen(body).screen.map((sight) => ({ ...sight, value: sight.value?.trim() })),
      markup: scene.hasOwnMarkup ? undefined : markupOf(body),
      focus: document.activeElement.localName,
      address: location.pathname + location.search,
      read: scene.read?.(),
      stored: { ...localStorage },
      calls: notes.splice(0),
    })
  }

  const perform = (selector, what) =>
    step(() => performWhole(driver, find(selector), what, () => Promise.resolve()))

  let props = { ...scene.props, ...scene[`${side}Props`] }
  const Component = scene[side]?.(module) ?? componentIn(module)
  const route = scene[`${side}Route`]?.(module)
  const app = MOUNT[side](find('#app'), Component, { ...scene, route })
  await step(() => app.render(props))
  await scene.steps?.({
    side,
    module,
    browser,
    do: step,
    click: (selector = 'button') => perform(selector, { type: 'click' }),
    type: (value) => perform('input', { type: 'type', value }),
    press: (key, ...held) => perform('input, textarea', { type: 'key', key, held }),
    perform,
    fire: (target, event) =>
      step(() => (target.dispatchEvent ? target : find(target)).dispatchEvent(event)),
    setProps: (next) => step(() => app.render((props = { ...props, ...next }))),
    navigate: (to) => step(() => app.navigate(to)),
    wait: (ms) => step(() => {}, ms),
    /** Where the sides are known to differ: drops the last step, or one property of what it showed. */
    excuse(property) {
      if (property) for (const sight of record.at(-1).screen) delete sight[property]
      else record.pop()
    },
  })
  await step(app.unmount)
  // Whatever outlives the component shows up as a call.
  await step(() => {}, 10_000)
  return record
}
