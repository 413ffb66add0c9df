// The explorer and the search, on small apps in plain DOM code.
// @vitest-environment jsdom
import { describe, expect, it } from 'vitest'
import { createExplorer } from '../../shared/explorer/choosing/explorer'
import { noteListeners } from '../../shared/explorer/page/listeners'
import { offersOn } from '../../shared/explorer/page/offers'
import { createSlots } from '../../shared/explorer/page/slots'
import { playOn } from '../../shared/explorer/play'
import { stepsInWords } from '../../shared/explorer/script'
import { createSearch } from '../../shared/explorer/search'
import { nothingHappened } from '../../shared/explorer/view'
import { createDriver } from '../../shared/mirror/driver'
import { readScreen } from '../../shared/mirror/screen'
import { describeTarget, findNearestTwin } from '../../shared/mirror/target'
import { skipCascade } from './support/plain-styles'

// jsdom lays nothing out.
document.elementFromPoint = () => null
Object.defineProperty(HTMLElement.prototype, 'innerText', { get: () => '' })
skipCascade()
noteListeners()

const { body } = document
function h(tag, props, ...children) {
  const element = Object.assign(document.createElement(tag), props)
  element.append(...children)
  return element
}
const button = (name, onclick) => h('button', { onclick }, name)

function playerOf(app) {
  const explorer = createExplorer()
  return (request) => {
    const [driver, elements] = [createDriver(), []]
    const idOf = (element) =>
      elements.includes(element) ? elements.indexOf(element) : elements.push(element) - 1
    body.replaceChildren(...app(request.world))
    const page = {
      async look() {
        const { screen, elements } = readScreen(body)
        const slots = elements.map(createSlots())
        return { ...nothingHappened(), screen, slots, marks: [], title: '', stored: {} }
      },
      situation: async () => ({
        offers: offersOn(body, { unseen: 'template', idOf }),
        travels: [],
        waits: [],
        literals: [],
      }),
      aim: async (id) => describeTarget(body, elements[id]),
      async take(step) {
        const element = findNearestTwin(body, step.target)
        if (element) driver.perform(element, step)
        return element && step
      },
    }
    return playOn(page, request, explorer)
  }
}

async function search(original, port, { seed = 0, runs = 6, most = Infinity } = {}) {
  // Both apps use the one document, so their runs take turns.
  let last = Promise.resolve()
  const inTurn = (play) => (request) => (last = last.then(() => play(request)))
  const searcher = createSearch({
    original: inTurn(playerOf(original)),
    port: inTurn(playerOf(port)),
  })
  const [world, found] = [{ server: 'steady', isStrict: false }, []]
  for (let turn = 0; turn < runs && found.length < most; turn++) {
    const run = await searcher.lead({ steps: [], world }, { seed: seed * 100 + turn, length: 24 })
    for await (const { steps, differences } of searcher.follow(run, world)) {
      const words = stepsInWords(steps).map((step) => step.words)
      if (found.push({ words, says: differences[0].sides.map(({ says }) => says) }) >= most) break
    }
  }
  return { found, ...searcher.coverage.sum(), leftOut: searcher.steadiness.leftOut }
}

/** With index keys, a drop moves the texts up and takes the last row away. */
const list = (hasIndexKeys) => () => {
  const [field, rows] = [h('input', { placeholder: 'Item' }), h('ul')]
  function drop(row) {
    for (; hasIndexKeys && row.nextSibling; row = row.nextSibling)
      row.children[1].textContent = row.nextSibling.children[1].textContent
    row.remove()
  }
  function add() {
    const row = h(
      'li',
      {},
      h('input', { type: 'checkbox' }),
      h('span', {}, field.value),
      button('Drop', () => drop(row)),
    )
    if (field.value.trim()) rows.append(row)
    field.value = ''
  }
  return [field, button('Add', add), rows]
}

it.each([1, 2, 3])('finds index keys in two adds, a tick and a drop (seed %i)', async (seed) => {
  const { found } = await search(list(false), list(true), { seed, runs: 12, most: 1 })
  expect(found[0].words.map((step) => step.split(' ')[0])).toHaveLength(6)
  expect(found[0].words.at(-1)).toMatch(/Drop/)
  expect(found[0].says.join()).toMatch(/not ticked/)
})

it('goes towards what it has not used, through one door among many', async () => {
  const rooms = (last) => () => {
    const main = h('main')
    const show = (...children) => main.replaceChildren(...children)
    const enter = (room) =>
      room === 'd'
        ? show(last)
        : show(
            ...[...'vwxyz'].map((name) => button(`Wall ${room}${name}`, () => {})),
            button(`Door ${room}`, () => enter({ a: 'b', b: 'c', c: 'd' }[room])),
            button(`Exit ${room}`, () => enter('a')),
          )
    enter('a')
    return [main]
  }
  const { found } = await search(rooms('Gold'), rooms('Lead'), { most: 1 })
  expect(found[0].words).toEqual(['Click “Door a”', 'Click “Door b”', 'Click “Door c”'])
})

describe('past the first difference', () => {
  const counters =
    ({ title = 'Counters', apples = 1, pears = 1, stamp = () => '' }) =>
    (world) => {
      const counter = (name, step) => {
        const total = h('p', { className: name }, `0 ${name}`)
        return [
          total,
          button(
            `More ${name}`,
            () => (total.textContent = `${parseInt(total.textContent) + step} ${name}`),
          ),
        ]
      }
      return [
        h('h1', {}, title),
        h('time', {}, stamp(world)),
        ...counter('apples', apples),
        ...counter('pears', pears),
      ]
    }

  it('gives each fault once, with its fewest steps', async () => {
    const { found } = await search(counters({}), counters({ title: 'Totals', apples: 2, pears: 3 }))
    expect(found.map(({ words, says }) => [...words, says[1]].join(' / ')).sort()).toEqual([
      'Click “More apples” / says “2 apples”',
      'Click “More pears” / says “3 pears”',
      'says “Totals”',
    ])
  })

  it('does not blame the port again for a control that it lacks', async () => {
    const withoutPears = (world) => counters({})(world).with(-1, h('p', {}, 'More pears'))
    const { found } = await search(counters({}), withoutPears, { runs: 2 })
    expect(found).toEqual([
      { words: [], says: ['has the button “More pears”', 'has nothing there'] },
    ])
  })

  it('leaves out what differs between two runs of the original, and names it', async () => {
    let loads = 0
    const stamp = () => `Visit ${++loads}`
    const { found, leftOut } = await search(counters({ stamp }), counters({ stamp, pears: 3 }), {
      runs: 2,
    })
    expect(found.map(({ words }) => words)).toEqual([['Click “More pears”']])
    expect(leftOut.map(({ sides }) => sides[0].says)).toEqual(['says “Visit 1”'])
  })
})
