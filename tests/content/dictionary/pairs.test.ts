// @vitest-environment jsdom
// Runs both snippets of each dictionary entry, and compares what they do.
import { act } from 'react'
import { afterEach, expect, it, vi } from 'vitest'
import { api, notes, noting } from './api'
import { stubBrowser } from './browser'
import { play, settle } from './play'
import { SCENES } from './scenes'
import { importSnippet, pairs } from './snippets'
import { USES } from './uses'

const mockApi = () => ({ ...api, isSignedIn: () => api.isSignedIn() })
vi.doMock('../../../src-vue/dictionary/parts/api', mockApi)
vi.doMock('../../../src-react/dictionary/parts/api', mockApi)

/** The two sides of these show different things on purpose, so each only has to load. */
const UNLIKE = [
  'application/error-handler',
  'application/global-properties',
  'application/warn-handler',
  'components/on-render-triggered',
  'ecosystem/i18n',
  'ecosystem/toasts',
  'ecosystem/vuex',
  'pinia/active-pinia',
  'pinia/hot-update',
  'pinia/testing',
  'pinia/types-of-listeners',
  'pinia/types-of-stores',
  'redux/matchers',
  'redux/rtk-query',
  'router/failures',
  'router/scroll',
  'router/types-of-guards',
]

// These two are tests themselves.
await importSnippet('src-vue/dictionary/ecosystem/test-utils.ts')
await importSnippet('src-react/dictionary/ecosystem/test-utils.tsx')

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

/** Loads one side afresh on an empty page. A warning is a failure, unless the scene expects it. */
async function run(entry, side, { html = '', start = '/', stored, warns, before }, use) {
  vi.useRealTimers()
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  vi.resetModules()
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] })
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)
  document.documentElement.className = ''
  document.head.replaceChildren()
  document.body = document.createElement('body')
  document.body.innerHTML = `<div id="app">${html}</div>`
  history.replaceState(null, '', start)
  localStorage.clear()
  Object.assign(localStorage, stored)
  notes.length = 0

  const warnings = []
  const warn = (...args) => warnings.push(args.map(String).join(' '))
  vi.spyOn(console, 'log').mockImplementation(noting('log'))
  vi.spyOn(console, 'warn').mockImplementation(warn)
  vi.spyOn(console, 'error').mockImplementation(warn)
  const browser = stubBrowser()
  before?.(side)

  const module = await act(() => importSnippet(entry.snippets[side]))
  await settle()
  const result = await use(module, browser)
  // Many snippets are only a script.
  const isExpected = (text) => /missing template/.test(text) || warns?.test(text)
  expect(warnings.filter((text) => !isExpected(text))).toEqual([])
  return result
}

const entriesIn = (ids) => ids.map((id) => [id, pairs.find((entry) => entry.id === id)])

it('leaves out only the pairs that need Nuxt or Next', () => {
  const covered = [...Object.keys({ ...SCENES, ...USES }), ...UNLIKE, 'ecosystem/test-utils']
  const left = pairs.filter(({ id, group }) => !covered.includes(id) && group !== 'nuxt')
  expect(left.map(({ id }) => id)).toEqual([])
})

it.each(entriesIn(Object.keys(SCENES)))('%s behaves alike when mounted', async (id, entry) => {
  const scene = SCENES[id]
  const record = (side) =>
    run(entry, side, scene, (module, browser) => play(side, module, scene, browser))
  const vue = await record('vue')
  expect(await record('react')).toEqual(vue)
  // A scene in which nothing happens would prove nothing.
  expect(new Set(vue.map((step) => JSON.stringify(step))).size).toBeGreaterThan(1)
})

it.each(entriesIn(Object.keys(USES)))('%s gives the same result', async (id, entry) => {
  const use = USES[id]
  for (const side of ['vue', 'react']) {
    const result = await run(entry, side, use, (module) => use[side](module, side))
    expect(result, side).toEqual(use.gives)
  }
})

it.each(entriesIn(UNLIKE))('%s loads with no warning', async (_, entry) => {
  for (const side of ['vue', 'react']) await run(entry, side, {}, () => {})
})
