import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'Three writes add three, in one render.',
    async run(page) {
      await page.click('Add three')
      await page.see('Count: 3')
      await page.expect('the mount and the renders', () => page.renders('App'), 2)
    },
  },
  {
    that: 'After writing, Vue reads the new value and React the old one.',
    async run(page) {
      await page.click('Add three')
      const read = page.framework === 'vue' ? 3 : 0
      await page.expect('the console', page.logs, [`The handler reads ${read}`])
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'Three increments add one, with no warning.',
    async run(page) {
      await page.click('Add three')
      await page.see('Count: 1')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'An order is on its way at first, and then delivered.',
    async run(page) {
      await page.see('On the way: 0')
      await page.click('Order')
      await page.see('On the way: 1')
      await page.see('Delivered: 1')
      await page.see('On the way: 0')
    },
  },
  {
    that: 'Three quick orders are all delivered.',
    async run(page) {
      for (let order = 0; order < 3; order++) await page.click('Order')
      await page.see('Delivered: 3')
      await page.see('On the way: 0')
    },
  },
]
