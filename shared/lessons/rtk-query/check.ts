import type { Expectation, Page } from '../checks'

const methods = (page: Page) => page.api.requests.map(({ method }) => method)

export const twins: Expectation[] = [
  {
    that: 'The list loads once, and again after a note is added.',
    async run(page) {
      await page.see('Water the plants')
      await page.click('Add a note')
      await page.see('Buy stamps')
      await page.expect('the requests', () => methods(page), ['GET', 'POST', 'GET'])
    },
  },
  {
    that: 'A failed save is shown.',
    async run(page) {
      await page.see('Water the plants')
      page.api.mode = 'failing'
      await page.click('Add a note')
      await page.see('Could not save')
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The note is saved, and the list is not fetched again.',
    async run(page) {
      await page.see('Water the plants')
      await page.click('Add a note')
      await page.wait(500)
      await page.expect('the requests', () => methods(page), ['GET', 'POST'])
      await page.notSee('Buy stamps')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'Each search is sent once, and an empty one never.',
    async run(page) {
      await page.fill('Planet', 'm')
      await page.expect('the list', page.items, ['Mercury', 'Mars'])
      await page.press('a')
      await page.expect('the list', page.items, ['Mars'])
      await page.press('{Backspace}')
      await page.expect('the list', page.items, ['Mercury', 'Mars'])
      await page.press('{Backspace}')
      await page.expect('the list', page.items, [])
      const sent = () => page.api.requests.map(({ url }) => url)
      await page.expect('the requests', sent, ['/api/planets?q=m', '/api/planets?q=ma'])
    },
  },
  {
    that: 'No old names are shown while a new search loads.',
    api: { delay: 500 },
    async run(page) {
      await page.fill('Planet', 'm')
      await page.see('Mercury')
      await page.press('a')
      await page.see('Searching')
      const items = page.items()
      await page.expect('the list while searching', () => items, [])
    },
  },
  {
    that: 'A failed search shows its message.',
    api: { mode: 'failing' },
    async run(page) {
      await page.fill('Planet', 'm')
      await page.see('Could not search')
    },
  },
]
