import { describe, expect, it } from 'vitest'
import { repliesOf } from '../../shared/sandbox/compile/replies'
import { cannedReply } from '../../shared/sandbox/frame/replies'
import { createRunner } from '../../shared/sandbox/testing/runner'

it.each([
  ['GET', 'https://a.test/users/7?full=1', '200 {"id":7}'],
  ['GET', '/find?q=caf%C3%A9', '200 text'],
  ['DELETE', '/gone/', '204 '],
  ['POST', '/login', '401 {"why":"no"}'],
  ['GET', '/login', undefined],
  ['GET', '/find?q=other', undefined],
  ['GET', 'https://axtest/users/7', undefined],
])('answers %s %s from the canned replies', async (method, url, expected) => {
  const text = JSON.stringify({
    'https://a.test/users/*': { id: 7 },
    '/find?q=café': 'text',
    '/gone': { $status: 204 },
    'POST /login': { $status: 401, $body: { why: 'no' } },
  })
  const response = cannedReply(repliesOf({ 'replies.json': text }), { method, url })
  expect(response && `${response.status} ${await response.text()}`).toBe(expected)
})

describe('the frame’s test runner', () => {
  const summary = async ({ runTests }) =>
    (await runTests()).map(({ name, state, failure }) => `${name}: ${failure ?? state}`)

  it('runs hooks from the outside in and back, also around a failure', async () => {
    const calls = []
    const note = (word) => () => void calls.push(word)
    const runner = createRunner(note('clean'))
    const { api } = runner
    api.beforeEach(note('outer'))
    api.afterEach(note('/outer'))
    api.describe('group', () => {
      api.beforeAll(() => note('/all'))
      api.beforeEach(note('inner'))
      api.afterEach(note('/inner'))
      api.it('breaks', () => Promise.reject(new Error('broken')))
    })
    expect(await summary(runner)).toEqual(['group > breaks: broken'])
    expect(calls.join(' ')).toBe('outer inner /inner /outer clean /all')
  })

  it('knows only, skip and each, and can run again', async () => {
    const runner = createRunner(() => {})
    const { api } = runner
    let limit = 2
    api.it('left out', () => {})
    api.describe.only('chosen', () => {
      api.it.skip('later', () => {})
      api.it.each([1, 2])('fits %i', (n) => {
        if (n > limit) throw new Error('too big')
      })
    })
    expect(await summary(runner)).toEqual([
      'left out: skipped',
      'chosen > later: skipped',
      'chosen > fits 1: passed',
      'chosen > fits 2: passed',
    ])
    limit = 1
    expect((await summary(runner)).at(-1)).toBe('chosen > fits 2: too big')
  })
})
