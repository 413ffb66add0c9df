// @vitest-environment jsdom
import { describe, expect, it } from 'vitest'
import { firstDifference } from '../../shared/mirror/difference'
import { createDriver } from '../../shared/mirror/driver'
import { sameEdit } from '../../shared/mirror/fields'
import { gestureInWords } from '../../shared/mirror/gesture'
import { readScreen } from '../../shared/mirror/screen'
import { mirrorSideBySide } from '../../shared/mirror/side-by-side'
import { describeTarget, findNearestTwin, findTwin } from '../../shared/mirror/target'
import { watchGestures } from '../../shared/mirror/watch'
import { watchInteractions } from '../../shared/trace/interactions'
import { linkLines } from '../../tooling/line-links'

const page = (html) =>
  document.body.appendChild(Object.assign(document.createElement('div'), { innerHTML: html }))
const targetIn = (html) => {
  const root = page(html)
  return describeTarget(root, root.querySelector('.hit'))
}

describe('finding the twin', () => {
  it.each([
    [
      'by name, wherever it stands',
      '<button>A</button><button class="hit">B</button>',
      '<p><button class="hit">B</button></p>',
    ],
    [
      'by position among namesakes',
      '<button>X</button><button><i class="hit">X</i></button>',
      '<button>X</button><button>Y</button><button class="hit">X</button>',
    ],
    [
      'a field by its label',
      '<label>Name <input class="hit"></label>',
      '<input><label for="n">Name</label><input id="n" class="hit">',
    ],
    [
      'plain content, under a wrapper',
      '<p class="hit">Hi</p>',
      '<div><span class="hit">Hi</span></div>',
    ],
    [
      'in the same row of a window',
      '<li aria-posinset="7"><button class="hit">X</button></li>',
      '<li aria-posinset="6"><button>X</button></li><li aria-posinset="7"><button class="hit">X</button></li>',
    ],
  ])('%s', (_name, leader, follower) => {
    expect(findTwin(page(follower), targetIn(leader)).className).toBe('hit')
  })

  it('takes a drifted name by its place, but only when asked, and only among as many', () => {
    const target = targetIn('<button>Reset</button><button class="hit">Count 3</button>')
    const drifted = page('<button>Reset</button><button class="hit">Count 1</button>')
    expect(findTwin(drifted, target)).toBeUndefined()
    expect(findNearestTwin(drifted, target).className).toBe('hit')
    expect(findNearestTwin(page('<button>Reset</button>'), target)).toBeUndefined()
  })

  it('puts a gesture into words', () => {
    const target = targetIn('<button>Remove</button><button class="hit">Remove</button>')
    expect(gestureInWords({ type: 'click', target })).toBe('Click the 2nd “Remove”')
  })
})

it.each([
  ['ab', 'ab', 'abc', 'abc'],
  ['old', '', 'n', 'oldn'],
  ['Mary', 'Mary ', 'Mary A', 'MaryA'],
  ['xab', 'ab', 'a', 'xa'],
  ['other', 'all', 'new', 'new'],
])('a field that holds %j follows the edit from %j to %j', (text, before, after, expected) => {
  expect(sameEdit(text, before, after)).toBe(expected)
})

it('reports a click once, though a label passes it on, it submits, or a handler clicks', () => {
  const root = page(
    '<form><label><b>Gift</b><input type="checkbox"></label><button>Go</button></form>',
  )
  root.onsubmit = (event) => (event.preventDefault(), root.querySelector('input').click())
  const seen = []
  watchGestures(
    root,
    (element, act) => seen.push(`${act.type} ${element.localName}`),
    () => true,
  )
  root.querySelector('b').click()
  root.querySelector('button').click()
  expect(seen).toEqual(['click b', 'click button'])
})

it('types as a browser would: within limits, with change on Enter, and then a submit', () => {
  const root = page('<form><input maxlength="2"><button>Go</button></form>')
  const seen = []
  for (const type of ['input', 'change', 'submit'])
    root.addEventListener(type, (event) => (event.preventDefault(), seen.push(type)))
  const [driver, field] = [createDriver(), root.querySelector('input')]
  for (const key of ['a', 'b', 'c', 'Enter']) driver.perform(field, { type: 'key', key })
  expect([field.value, seen]).toEqual(['ab', ['input', 'input', 'change', 'submit']])
})

describe('comparing', () => {
  const compare = (a, b) =>
    firstDifference(readScreen(page(a)).screen, readScreen(page(b)).screen)?.sides.map(
      ({ says }) => says,
    )

  it.each([
    ['<label>Name <input></label>', '<label>Name<input></label>'],
    ['<p>One <b>two</b></p><!---->', '<div><div>One</div> two</div>'],
    ['<p>Shown</p><p style="display: none">Hidden</p>', '<p>Shown</p>'],
  ])('sees no difference between %s and %s', (a, b) => expect(compare(a, b)).toBeUndefined())

  it.each([
    ['<p>Count: 3</p>', '<p>Count: 1</p>', 'says “Count: 3”', 'says “Count: 1”'],
    ['<p>Inbox</p><p>End</p>', '<p>Inbox</p>0<p>End</p>', 'has nothing there', 'says “0”'],
    [
      '<p>Dear <b>Ann</b></p>',
      '<p>Dear<b>Ann</b></p>',
      'says “Dear Ann”',
      'says “DearAnn”, with no gap',
    ],
    ['<p>a b c</p>', '<p>a c</p>', 'says “a b c”', 'says “a c”'],
    [
      '<input aria-label="To">',
      '<input aria-label="To" value="x">',
      'has nothing in “To”',
      'has “x” in “To”',
    ],
    [
      '<button disabled>Go</button>',
      '<button>Go</button>',
      'has “Go” disabled',
      'has “Go” not disabled',
    ],
    ['<button>Go</button>', '<a href="#">Go</a>', 'has the button “Go”', 'has the link “Go”'],
    ['<p role="alert">No</p>', '<p>No</p>', 'has an alert', 'has nothing there'],
  ])('tells %s from %s', (a, b, ...expected) => expect(compare(a, b)).toEqual(expected))
})

it('links lines by their text, and refuses a stale or a vague snippet', () => {
  const files = { vue: { 'A.vue': 'one\ntwo\ntwo' }, react: { 'A.tsx': 'a\nb\nc' } }
  const link = (vue, react) => linkLines('It', [{ vue, react }], files)
  expect(link('one', 'b … c')).toEqual([
    { vue: { file: 'A.vue', lines: [1] }, react: { file: 'A.tsx', lines: [2, 3] } },
  ])
  expect(() => link('gone', 'a')).toThrow('“gone”, which is on 0 lines')
  expect(() => link('two', 'a')).toThrow('on 2 lines')
  expect(() => link('one', 'c … a')).toThrow('does not follow')
})

it('takes the click that Firefox sends during a keyup for the user’s, and not a handler’s own', () => {
  const root = page('<button>Add</button>')
  const button = root.firstChild
  const seen = []
  let isTrusted = false
  // jsdom keeps the flag on an inner object.
  const trust = (event) => (event[Object.getOwnPropertySymbols(event)[0]].isTrusted = isTrusted)
  root.addEventListener('click', trust, { capture: true })
  watchGestures(
    root,
    (_, { type }) => seen.push(type),
    () => true,
  )
  button.onkeyup = () => button.click()
  for (isTrusted of [false, true])
    button.dispatchEvent(new KeyboardEvent('keyup', { key: ' ', bubbles: true }))
  expect(seen).toEqual(['key', 'key', 'click'])
})

it('repeats a gesture before the next one opens its step, however soon that comes', () => {
  const roots = { vue: page('<input aria-label="Task">'), react: page('<input aria-label="Task">') }
  const heard = []
  const stops = [
    watchInteractions(({ title }) => heard.push(title)),
    mirrorSideBySide(roots, () => {}),
  ]
  roots.vue.addEventListener('input', () => heard.push('the follower types'))
  const field = Object.assign(roots.react.firstChild, { value: 'Hello' })
  field.dispatchEvent(new InputEvent('input', { bubbles: true }))
  field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }))
  stops.forEach((stop) => stop())
  expect(heard).toEqual(['Typed in “Task”', 'the follower types', 'Pressed Enter on “Task”'])
})
