import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'A product added twice is one line, and is removed one at a time.',
    async run(page) {
      await page.click('Add Tea')
      await page.click('Add Tea')
      await page.see('Tea × 2')
      await page.click('Remove one Tea')
      await page.see('Tea × 1')
      await page.click('Remove one Tea')
      await page.see('The cart is empty')
    },
  },
  {
    that: 'StrictMode runs the reducer twice, and the shelf does not render again.',
    async run(page) {
      await page.click('Add Jam')
      await page.see('Jam × 1')
      const logs = page.framework === 'vue' ? ['added Jam'] : ['added Jam', 'added Jam']
      await page.expect('the console', page.logs, logs)
      await page.expect('the renders of Shelf', () => page.renders('Shelf'), 1)
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'Two presses put three in the cart.',
    async run(page) {
      await page.click('Add Tea')
      await page.click('Add Tea')
      await page.see('Tea × 3')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'Tickets join the line in order, and the first is served first.',
    async run(page) {
      for (let ticket = 0; ticket < 3; ticket++) await page.click('Take a ticket')
      await page.see({ pattern: /Waiting: ?1, ?2, ?3(?![,\d])/, words: 'Waiting: 1, 2, 3' })
      await page.click('Serve next')
      await page.see('Serving: 1')
      await page.see({ pattern: /Waiting: ?2, ?3(?![,\d])/, words: 'Waiting: 2, 3' })
    },
  },
  {
    that: 'Serving an empty line changes nothing, and the next ticket has a new number.',
    async run(page) {
      await page.click('Take a ticket')
      await page.click('Serve next')
      await page.click('Serve next')
      await page.click('Take a ticket')
      await page.see('Waiting: 2')
      await page.see('Serving: 1')
    },
  },
  {
    that: 'The queue is kept by useReducer alone.',
    async run(page) {
      if (page.framework === 'vue') return
      await page.ensure('useReducer to be used', () => page.imports('react', 'useReducer'))
      await page.ensure('no useState', () => !/\buseState\d*\(/.test(page.source('App')))
    },
  },
]
