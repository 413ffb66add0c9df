import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'The app gets its locale from the plugin or the provider.',
    async run(page) {
      await page.see('Locale: de-DE')
      await page.see('1.250,50 €')
    },
  },
  {
    that: 'App runs once in Vue, and twice under StrictMode.',
    async run(page) {
      const logs = page.framework === 'vue' ? ['App ran'] : ['App ran', 'App ran']
      await page.expect('the console', page.logs, logs)
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'React complains about the function, and shows nothing.',
    allow: /Functions are not valid as a React child/,
    async run(page) {
      const hasWarned = () => page.warnings().some((text) => text.includes('Functions are not'))
      await page.ensure('a warning', hasWarned)
      await page.expect('the page', page.text, '')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'The Ticket component is on the page, with seat 14C.',
    async run(page) {
      await page.see('Seat: 14C')
      await page.ensure('a component named Ticket to render', () => page.renders('Ticket') > 0)
    },
  },
  {
    that: 'The ticket gets its flight and its gate from the providers.',
    async run(page) {
      await page.see('Flight: TD 204')
      await page.see('Gate: B7')
    },
  },
  {
    that: 'StrictMode makes React call Ticket twice.',
    async run(page) {
      const runs = () => page.logs().filter((line) => line === 'Ticket ran').length
      await page.expect('the number of times Ticket ran', runs, page.framework === 'vue' ? 1 : 2)
    },
  },
]
