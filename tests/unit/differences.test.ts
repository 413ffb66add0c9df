import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { differencesAt } from '../../shared/explorer/differences'
import { nothingHappened } from '../../shared/explorer/view'
import { gapsBetween } from '../../shared/mirror/align'

const view = (parts) => ({
  ...nothingHappened(),
  screen: [],
  slots: [],
  marks: [],
  title: '',
  stored: {},
  ...parts,
})

/** What each side is said to do after the last of its steps. */
function said(original, port) {
  const [a, b] = [original, port].map((steps) => [steps].flat().map(view))
  return differencesAt(a, b, a.length - 1).map(({ sides }) =>
    sides.map(({ says }) => says).join(' / '),
  )
}

it('the gaps between two lists turn one into the other', () => {
  const letters = fc.array(fc.constantFrom('a', 'b', 'c'))
  fc.assert(
    fc.property(letters, letters, (a, b) => {
      const mended = [...a]
      for (const gap of gapsBetween(a, b).reverse())
        mended.splice(gap.a[0], gap.a[1] - gap.a[0], ...b.slice(...gap.b))
      expect(mended).toEqual(b)
    }),
    { seed: 1 },
  )
})

it('a missing control and a renamed one beside it are told apart', () => {
  const control = (role, text) => ({ role, text, states: [] })
  expect(
    said(
      { screen: [control('link', 'Home'), control('textbox', 'Title')], slots: ['a', 'b'] },
      { screen: [control('textbox', 'Name')], slots: ['b'] },
    ),
  ).toEqual([
    'has the link “Home” / has nothing there',
    'has the field “Title” / has the field “Name”',
  ])
})

describe('requests', () => {
  const get = (address) => ({ method: 'GET', address })
  const post = (body) => ({ method: 'POST', address: '/notes', body: JSON.stringify(body) })

  it.each([
    ['a repeated GET', [get('/a')], [get('/a'), get('/a')], []],
    ['the order of a query', [get('/a?x=1&y=2')], [get('/a?y=2&x=1')], []],
    ['the order of keys', [post({ a: 1, b: 2 })], [post({ b: 2, a: 1 })], []],
    [
      'a repeated POST',
      [post({})],
      [post({}), post({})],
      ['does not repeat it / sends POST /notes again'],
    ],
    ['a missing GET', [get('/a')], [], ['sends GET /a / does not']],
    [
      'a number sent as text',
      [post({ n: 1 })],
      [post({ n: '1' })],
      ['sends POST /notes with n set to 1 / sends POST /notes with n set to “1”'],
    ],
    [
      'a password',
      [post({ password: 'a' })],
      [post({ password: 'b' })],
      ['sends POST /notes with a secret password / sends POST /notes with another secret password'],
    ],
  ])('%s', (_, original, port, expected) => {
    expect(said({ requests: original }, { requests: port })).toEqual(expected)
  })

  it('a reply that the port has kept need not be asked for again', () => {
    const asks = { requests: [get('/a')] }
    expect(said([asks, asks], [asks, {}])).toEqual([])
  })
})

describe('storage', () => {
  const stored = (value) => ({ stored: { 'localStorage cart': value } })

  it('is compared field by field', () => {
    expect(said(stored('{"a":1,"b":2}'), stored('{"b":3, "a":1}'))).toEqual([
      'stores “cart” in localStorage with b set to 2 / stores “cart” in localStorage with b set to 3',
    ])
  })

  it('leaves out the scroll positions that React Router keeps', () => {
    const kept = { stored: { 'sessionStorage react-router-scroll-positions': '{}' } }
    expect(said([{}, {}], [{}, kept])).toEqual([])
  })

  it('excuses a default that was saved on mount, and nothing else', () => {
    const extra = ['does not / stores “cart” in localStorage']
    expect(said([{}, {}], [stored('[]'), stored('[]')])).toEqual([])
    expect(said([{}, {}], [stored('[]'), stored('[1]')])).toEqual(extra)
    expect(said([{}, {}], [{}, stored('[]')])).toEqual(extra)
    expect(said([stored('[]'), {}], [stored('[]'), stored('[]')])).toEqual(extra)
  })
})

describe('looks', () => {
  const paint = {
    colour: '#000000',
    background: '#ffffff',
    border: 'none',
    weight: 400,
    size: 16,
    line: '',
  }
  const page = (second) => ({
    screen: [{ role: 'text', text: 'Total due' }],
    slots: ['a'],
    marks: [
      { text: 'Total', at: 0, box: [0, 0, 40, 20], room: 500, paint },
      {
        text: 'due',
        at: 0,
        box: [44, 0, 30, 20],
        room: 500,
        ...second,
        paint: { ...paint, ...second?.paint },
      },
    ],
  })

  it.each([
    [{ paint: { colour: '#0a0a0a' }, box: [50, 2, 30, 20] }, []],
    [
      { paint: { colour: '#cc0000' } },
      ['draws “due” in the colour #000000 / draws “due” in the colour #cc0000'],
    ],
    [{ box: [0, 20, 30, 20] }, ['puts “due” beside “Total” / puts “due” below “Total”']],
    [
      { box: [600, 0, 30, 20] },
      ['puts “due” 44 px from the left / puts “due” 600 px from the left'],
    ],
  ])('%j', (change, expected) => expect(said(page(), page(change))).toEqual(expected))

  it('a full line may wrap on one side only', () => {
    expect(said(page({ room: 2 }), page({ box: [0, 20, 30, 20] }))).toEqual([])
  })
})

it('an error that one framework logs and the other throws is no difference', () => {
  expect(said({}, { errors: ['Oops'] })).toEqual(['throws nothing / throws “Oops”'])
  expect(said({ hasLoggedError: true }, { errors: ['Oops'] })).toEqual([])
})

it('an address is compared without the order of its query', () => {
  expect(said({ address: '/?a=1&b=x+y' }, { address: '/?b=x%20y&a=1' })).toEqual([])
  expect(said({ address: '/a' }, { address: '/b' })).toEqual(['is at /a / is at /b'])
})

it('a link is compared by where it leads', () => {
  const page = (address) => ({
    screen: [{ role: 'link', text: 'Cart', states: [] }],
    slots: ['a'],
    links: [{ at: 0, address }],
  })
  expect(said(page('/cart'), page('/basket'))).toEqual([
    'points the link “Cart” at /cart / points the link “Cart” at /basket',
  ])
})
