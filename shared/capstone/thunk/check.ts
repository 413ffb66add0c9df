import type { Expectation } from '../../lessons/checks'

export const exercise: Expectation[] = [
  {
    that: 'Load says that it is loading, and then adds the server’s tasks, with one request.',
    api: { delay: 500 },
    async run(page) {
      await page.click('Load')
      await page.see('Loading')
      await page.see('Water the plants')
      await page.notSee('Loading')
      await page.see('4 left')
      await page.expect('the number of requests', () => page.api.requests.length, 1)
    },
  },
  {
    that: 'A failed request says so.',
    api: { mode: 'failing' },
    async run(page) {
      await page.click('Load')
      await page.see('Could not load')
    },
  },
]
