import type { Expectation } from '../checks'

const slowFirstLetter = { delayFor: (url: string) => (url.endsWith('=n') ? 400 : 20) }

export const twins: Expectation[] = [
  {
    that: 'The list loads on mount, where React also makes and aborts a trial request.',
    async run(page) {
      await page.see('Loading')
      await page.see('Jupiter')
      const aborted = page.framework === 'vue' ? [false] : [true, false]
      await page.expect('the aborts', () => page.api.requests.map((r) => r.isAborted), aborted)
    },
  },
  {
    that: 'A slow reply does not replace a newer one, and its abort is no failure.',
    api: slowFirstLetter,
    async run(page) {
      await page.see('Jupiter')
      await page.fill('Search planets', 'nep')
      await page.see('Loading')
      await page.wait(600)
      await page.expect('the list', page.items, ['Neptune'])
    },
  },
  {
    that: 'A failure is reported.',
    api: { mode: 'failing' },
    run: (page) => page.see('The search failed'),
  },
]

export const trap: Expectation[] = [
  {
    that: 'Neptune appears, and then the reply for the first letter replaces it.',
    api: slowFirstLetter,
    async run(page) {
      await page.see('Jupiter')
      await page.fill('Search planets', 'nep')
      await page.expect('the list', page.items, ['Neptune'])
      await page.expect('the list', page.items, ['Venus', 'Saturn', 'Uranus', 'Neptune'])
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'The chosen planet is loaded and shown.',
    api: { delay: 200 },
    async run(page) {
      await page.see('A year on Venus lasts 225 days')
      await page.select('Planet', 'Mars')
      await page.see('Loading')
      await page.see('A year on Mars lasts 687 days')
    },
  },
  {
    that: 'A request for an earlier choice changes nothing, not even to report a failure.',
    api: { delayFor: (url) => (url.endsWith('/4') ? 600 : 200) },
    async run(page) {
      await page.see('225 days')
      await page.select('Planet', 'Mars')
      await page.select('Planet', 'Jupiter')
      await page.wait(100)
      await page.see('Loading')
      await page.wait(700)
      await page.see('A year on Jupiter lasts 4333 days')
    },
  },
  {
    that: 'When the server fails, the page says so.',
    async run(page) {
      await page.see('225 days')
      page.api.mode = 'failing'
      await page.select('Planet', 'Mars')
      await page.see('Could not load')
    },
  },
]

export const exercise2: Expectation[] = [
  {
    that: 'Each new address shows Loading…, and then its planet.',
    api: { delay: 500 },
    async run(page) {
      await page.see('Mercury')
      await page.click('Next planet')
      await page.see('Loading')
      await page.see('Venus')
    },
  },
  {
    that: 'A late reply about Venus does not replace Earth.',
    api: { delayFor: (url) => (url.endsWith('/2') ? 800 : 50) },
    async run(page) {
      await page.see('Mercury')
      await page.click('Next planet')
      await page.click('Next planet')
      await page.wait(1200)
      await page.see('Earth')
    },
  },
  {
    that: 'Coming round to Mercury again shows Loading…, and not the old result.',
    api: { delay: 500 },
    async run(page) {
      await page.see('Mercury')
      for (let planet = 0; planet < 8; planet++) await page.click('Next planet')
      await page.wait(100)
      await page.ensure('Loading… to show', () => page.text().includes('Loading'))
      await page.see('Mercury')
    },
  },
  {
    that: 'A failure is shown, and Try again asks once more.',
    api: { mode: 'failing', delay: 300 },
    async run(page) {
      await page.see('Could not load')
      page.api.mode = 'steady'
      await page.click('Try again')
      await page.see('Loading')
      await page.see('Mercury')
    },
  },
]
