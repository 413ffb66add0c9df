import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'Each planet is fetched once, and then comes from the cache.',
    api: { delay: 300 },
    async run(page) {
      await page.see('365 days')
      await page.click('Mars')
      await page.see('Loading…')
      await page.see('687 days')
      await page.click('Earth')
      await page.see('365 days')
      await page.expect('the requests', () => page.api.requests.length, 2)
    },
  },
  {
    that: 'A failure is shown after three more tries.',
    api: { mode: 'failing' },
    async run(page) {
      await page.wait(8000)
      await page.see('Could not load it')
      await page.expect('the requests', () => page.api.requests.length, 4)
    },
  },
]

export const trap: Expectation[] = [
  { that: 'The copy never gets the planet.', run: (page) => page.see('A year on lasts days') },
]

export const exercise: Expectation[] = [
  {
    that: 'The list and the count load with one request.',
    api: { delay: 300 },
    async run(page) {
      await page.see('Loading')
      await page.see('Return the library books')
      await page.see('Notes: 2')
      await page.expect('the number of requests', () => page.api.requests.length, 1)
    },
  },
  {
    that: 'Removing a note changes the list and the count.',
    async run(page) {
      await page.click('Remove Water the plants')
      await page.notSee('Water the plants')
      await page.see('Notes: 1')
    },
  },
  {
    that: 'A mutation that fails shows its message, and keeps the note.',
    async run(page) {
      await page.see('Water the plants')
      page.api.mode = 'failing'
      await page.click('Remove Water the plants')
      await page.see('Could not remove it')
      await page.see('Water the plants')
      if (!page.imports(`@tanstack/${page.framework}-query`, 'useMutation'))
        throw new Error('The code does not import useMutation.')
    },
  },
]
