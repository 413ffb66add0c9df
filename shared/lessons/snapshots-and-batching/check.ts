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

export const exercise2: Expectation[] = [
  {
    that: 'Each hit scores its new streak, and the best streak outlasts a miss.',
    async run(page) {
      for (const name of ['Hit', 'Hit', 'Miss', 'Hit']) await page.click(name)
      await page.see('Score: 4')
      await page.see('Streak: 1, best: 2')
    },
  },
  {
    that: 'The bonus comes once, a second after the third hit, on top of any hit since.',
    async run(page) {
      for (let hit = 0; hit < 4; hit++) await page.click('Hit')
      await page.see('Score: 10')
      await page.wait(2500)
      await page.see('Score: 20')
    },
  },
]
