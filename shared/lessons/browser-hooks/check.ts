import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'Both rows follow one key of the storage.',
    async run(page) {
      await page.click('Add tea')
      await page.click('Add jam')
      await page.expect('the rows', () => page.text().match(/In the cart: 2/g)?.length, 2)
      await page.expect('the storage', () => localStorage.getItem('cart'), '["tea","jam"]')
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The first write starts a loop, which React stops.',
    allow: /should be cached|Maximum update depth|An error occurred/,
    async run(page) {
      await page.click('Add tea')
      const hasBoth = () => /should be cached.*Maximum update depth/s.test(page.warnings().join())
      await page.ensure('a warning and an error', hasBoth)
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'The page follows the connection.',
    async run(page) {
      try {
        for (const state of ['online', 'offline', 'online']) {
          Object.defineProperty(navigator, 'onLine', {
            value: state === 'online',
            configurable: true,
          })
          window.dispatchEvent(new Event(state))
          await page.see(state)
        }
      } finally {
        Reflect.deleteProperty(navigator, 'onLine')
      }
    },
  },
  {
    that: 'Each j moves on by one message, and other keys do nothing.',
    async run(page) {
      await page.press('jxj')
      await page.see('Message 3')
    },
  },
  {
    that: 'The connection is read with useSyncExternalStore.',
    async run(page) {
      if (page.framework === 'react' && !page.imports('react', 'useSyncExternalStore'))
        throw new Error('The code does not import useSyncExternalStore.')
    },
  },
]
