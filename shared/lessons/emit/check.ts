import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'Each digit reaches App from two components down.',
    async run(page) {
      await page.click('4')
      await page.click('2')
      await page.see('Door code: 42')
      await page.click('Clear')
      await page.see('Door code: ____')
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'Calling a missing callback throws, and the digit is lost.',
    allow: /onBeep is not a function/,
    async run(page) {
      await page.click('4')
      const hasThrown = () => page.warnings().some((text) => /onBeep is not a function/.test(text))
      await page.ensure('an error', hasThrown)
      await page.see('Door code: ____')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'Accept tells App which invitation it was.',
    async run(page) {
      await page.click('Accept', 0)
      await page.see({ pattern: /(?<!not )going to Picnic/i, words: 'going to Picnic' })
      await page.click('Accept', 1)
      await page.see({ pattern: /(?<!not )going to Dinner/i, words: 'going to Dinner' })
      await page.notSee('The table is cancelled')
    },
  },
  {
    that: 'Declining the dinner replies, and cancels the table.',
    async run(page) {
      await page.click('Decline', 1)
      await page.see('Not going to Dinner')
      await page.see('The table is cancelled')
    },
  },
  {
    that: 'Declining the picnic replies, with no error and no cancelled table.',
    async run(page) {
      await page.click('Decline', 0)
      await page.see('Not going to Picnic')
      await page.notSee('The table is cancelled')
    },
  },
]
