// @vitest-environment jsdom
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { captureConsole } from '../../shared/sandbox/frame/console'
import { installDialogs } from '../../shared/sandbox/frame/dialogs'
import { halt } from '../../shared/sandbox/frame/post'
import { stopRequestLoops } from '../../shared/sandbox/frame/request-loop'

vi.mock('../../shared/sandbox/frame/post', () => ({ halt: vi.fn(), nextTask: async () => {} }))
beforeEach(() => void vi.useFakeTimers())
afterEach(() => {
  vi.useRealTimers()
  vi.clearAllMocks()
})

it('the console keeps Redux Toolkit’s findings, but not its word on a slow machine', () => {
  vi.stubGlobal('console', {})
  const texts = []
  captureConsole(({ text }) => texts.push(text))
  for (const check of ['Serializable', 'Immutable'])
    console.warn(`${check}StateInvariantMiddleware took 83ms, which is more than the warning`)
  console.error('A non-serializable value was detected')
  console.warn('Selector unknown returned a different result')
  vi.unstubAllGlobals()
  expect(texts).toEqual([
    'A non-serializable value was detected',
    'Selector unknown returned a different result',
  ])
})

describe('a chain of requests', () => {
  function chain(length, nameOf, between = () => {}) {
    const watch = stopRequestLoops(() => undefined)
    for (let index = 0; index < length; index++) {
      watch(nameOf(index))()
      between()
    }
    return halt.mock.calls.length > 0
  }
  const wait = (ms) => () => {
    window.setTimeout(() => {}, ms)
    vi.advanceTimersByTime(ms)
  }

  it.each([
    ['the same request again and again', 12, () => 'GET /a', undefined, true],
    ['one put off by a timer with no delay', 12, () => 'GET /a', wait(0), true],
    ['pages without end', 50, (n) => `GET /a?page=${n}`, undefined, true],
    ['twenty pages', 20, (n) => `GET /a?page=${n}`, undefined, false],
    ['polling', 50, () => 'GET /a', wait(500), false],
    ['a click for each', 50, () => 'GET /a', () => document.body.click(), false],
  ])('%s', (_what, length, nameOf, between, isStopped) => {
    expect(chain(length, nameOf, between)).toBe(isStopped)
  })

  it('is not made by many requests at once', () => {
    const watch = stopRequestLoops(() => undefined)
    Array.from({ length: 99 }, () => watch('GET /a')).forEach((reply) => reply())
    watch('GET /a')
    expect(halt).not.toHaveBeenCalled()
  })
})

it('a dialog takes an answer that was fed, and records only what a person gave', () => {
  const ask = vi.fn(() => 'typed')
  Object.assign(window, { confirm: ask, prompt: ask })
  const dialogs = installDialogs()
  const recorded = []
  dialogs.answered.on((answer) => recorded.push(answer))

  dialogs.feed([false, 'fed'])
  expect([window.confirm(), window.prompt(), window.prompt()]).toEqual([false, 'fed', 'typed'])
  dialogs.isUnattended = true
  expect([window.confirm(), window.prompt('', 'default')]).toEqual([true, 'default'])
  expect(recorded).toEqual(['typed'])
  expect(ask).toHaveBeenCalledOnce()
})
