import type { Expectation } from '../checks'

const slow = (part: string) => (url: string) => (url.includes(part) ? 600_000 : 20)

export const twins: Expectation[] = [
  {
    that: 'The fallback shows until the planet arrives, and only React keeps the reply.',
    api: { delay: 500 },
    async run(page) {
      await page.see('Loading…')
      await page.see('365 days')
      await page.click('Mars')
      await page.see('Loading…')
      await page.see('687 days')
      await page.click('Earth')
      await page.see('365 days')
      const requests = page.framework === 'vue' ? 3 : 2
      await page.expect('the requests', () => page.api.requests.length, requests)
    },
  },
  {
    that: 'The boundary shows a failure, and a new key resets it.',
    allow: /Status 404/,
    async run(page) {
      await page.see('365 days')
      await page.click('Pluto')
      await page.see('Could not load it')
      await page.click('Mars')
      await page.see('687 days')
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The fallback stays, and the requests pile up.',
    allow: /uncached promise/,
    async run(page) {
      await page.ensure('more than six requests', () => page.api.requests.length > 6)
      await page.see('Loading…')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'The notes appear while the planet is still loading.',
    api: { delayFor: slow('planets') },
    async run(page) {
      await page.see('Water the plants')
      await page.see('Loading planet')
      await page.notSee('Loading notes')
    },
  },
  {
    that: 'The planet appears while the notes are still loading.',
    api: { delayFor: slow('notes') },
    async run(page) {
      await page.see('Saturn')
      await page.see('Loading notes')
      await page.notSee('Loading planet')
    },
  },
  {
    that: 'When the notes fail, the planet’s panel carries on.',
    api: { mode: 'failing', delayFor: slow('planets') },
    allow: /Status 500/,
    async run(page) {
      await page.see('No notes today')
      await page.see('Loading planet')
    },
  },
  {
    that: 'When the planet fails, the notes’ panel carries on.',
    api: { mode: 'failing', delayFor: slow('notes') },
    allow: /Status 500/,
    async run(page) {
      await page.see('No planet today')
      await page.see('Loading notes')
    },
  },
]
