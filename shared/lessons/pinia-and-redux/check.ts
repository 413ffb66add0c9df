import type { Expectation, Page } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'Votes are counted, and reset.',
    async run(page) {
      for (const dish of ['Pizza', 'Salad', 'Pizza']) await page.click(dish)
      await page.expect('the list', page.items, ['Pizza 2', 'Noodles 0', 'Salad 1'])
      await page.see('Votes cast: 3')
      await page.click('Reset')
      await page.see('Votes cast: 0')
    },
  },
  {
    that: 'A vote renders one dish and the total.',
    async run(page) {
      await page.click('Pizza')
      await page.see('Votes cast: 1')
      const renders = () => ['App', 'Choice', 'Total'].map(page.renders)
      await page.expect('the mounts and the renders', renders, [1, 4, 2])
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'Calling an action creator does nothing, with no warning.',
    async run(page) {
      await page.click('Pizza')
      await page.wait(100)
      await page.see('Votes cast: 0')
    },
  },
  {
    that: 'Writing to the state throws.',
    allow: /read.only/,
    async run(page) {
      await page.click('Reset')
      await page.ensure('an error', () => page.warnings().some((w) => /read.only/.test(w)))
    },
  },
]

const pressed = (page: Page) => () =>
  ['A1', 'A2', 'A3'].filter((seat) => page.control(seat).ariaPressed === 'true')

export const exercise: Expectation[] = [
  {
    that: 'A button takes its seat, and a second press gives it back.',
    async run(page) {
      await page.click('A1')
      await page.click('A3')
      await page.see('Your seats: A1 and A3.')
      await page.click('A1')
      await page.see('Your seats: A3.')
      await page.expect('the pressed buttons', pressed(page), ['A3'])
    },
  },
  {
    that: 'A third seat is ignored.',
    async run(page) {
      for (const seat of ['A1', 'A2', 'A3']) await page.click(seat)
      await page.wait(100)
      await page.see('Your seats: A1 and A2.')
    },
  },
  {
    that: 'Clear gives every seat back.',
    async run(page) {
      await page.click('A2')
      await page.see('Your seats: A2.')
      await page.click('Clear')
      await page.see('Your seats: none.')
    },
  },
]
