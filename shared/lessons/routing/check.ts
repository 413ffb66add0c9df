import type { Expectation, Page } from '../checks'

async function visitSignedOut(page: Page): Promise<void> {
  await page.click('Mars')
  await page.wait(200)
  await page.see('Sign in to visit')
  await page.notSee('687 days')
}

export const twins: Expectation[] = [
  {
    that: 'A visitor who is signed out is turned away before any request.',
    async run(page) {
      await visitSignedOut(page)
      await page.expect('the requests', () => page.api.requests, [])
    },
  },
  {
    that: 'While a planet loads, Vue has left the old page and React still shows it.',
    api: { delay: 500 },
    async run(page) {
      await page.click('Signed in')
      await page.click('Mars')
      await page.see('687 days')
      await page.click('Saturn')
      await page.see('Loading…')
      const current = page.screen.getByRole('link', { current: 'page' }).textContent.trim()
      const shown = [current, page.text().includes('687 days')]
      const expected = page.framework === 'vue' ? ['Saturn', false] : ['Mars', true]
      await page.expect('the current link, and Mars being shown', () => shown, expected)
      await page.see('10759 days')
    },
  },
  {
    that: 'A failed request shows a message inside the layout.',
    api: { mode: 'failing' },
    allow: /Status 500/,
    async run(page) {
      await page.click('Signed in')
      await page.click('Mars')
      await page.see('Could not load it')
      await page.click('Home')
      await page.see('Sign in to visit')
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The visitor is turned away, but the planet is fetched.',
    async run(page) {
      await visitSignedOut(page)
      await page.expect('the console', page.logs, ['Fetching planet 4'])
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'The list follows the query.',
    async run(page) {
      await page.click('All planets')
      await page.expect('the number of planets', () => page.items().length, 8)
      await page.click('With an M')
      await page.expect('the list', page.items, ['Mercury', 'Mars'])
    },
  },
  {
    that: 'The address changes only once the planets are there.',
    api: { delay: 1000 },
    async run(page) {
      await page.click('All planets')
      await page.wait(300)
      const address = /Address: (\S+)/.exec(page.text())?.[1]
      await page.expect('the address while loading', () => address, '/')
      await page.see('Address: /planets')
      await page.see('Neptune')
    },
  },
  {
    that: 'The old link leads to /planets.',
    async run(page) {
      await page.click('Old link')
      await page.see('Address: /planets')
      await page.see('Neptune')
    },
  },
  {
    that: 'An unknown address shows “No such page” inside the layout.',
    async run(page) {
      await page.click('Moons')
      await page.see('No such page')
      await page.see('Address: /moons')
    },
  },
]
