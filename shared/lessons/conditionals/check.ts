import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'At zero the badge goes, and the other branch appears.',
    async run(page) {
      await page.see('2 unread')
      await page.click('Read one')
      await page.click('Read one')
      await page.see('All caught up')
      await page.notSee(/0|unread|Read one/)
    },
  },
  {
    that: 'A removed field loses its text, and a hidden one keeps it.',
    async run(page) {
      await page.fill('Search', 'rent')
      await page.fill('Reply', 'Hello')
      await page.click('Hide fields')
      await page.notSee(/Search|Reply/)
      await page.click('Show fields')
      const values = () => [page.field('Search').value, page.field('Reply').value]
      await page.expect('the fields', values, ['', 'Hello'])
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'A bare 0 takes the place of the badge.',
    async run(page) {
      await page.click('Read one')
      await page.click('Read one')
      await page.see('Inbox 0')
      await page.notSee('unread')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'An empty basket shows no basket line and no 0.',
    async run(page) {
      await page.see('On sale')
      await page.notSee('0')
      await page.notSee('In your basket')
      await page.click('Add')
      await page.see('In your basket: 1')
    },
  },
  {
    that: 'The status goes from On sale to Last ticket to Sold out.',
    async run(page) {
      const shown = () => page.text().match(/On sale|Last ticket|Sold out/gi) ?? []
      for (const status of ['On sale', 'Last ticket', 'Sold out']) {
        await page.click('Add')
        await page.see(status)
        await page.expect('the number of statuses', () => shown().length, 1)
      }
    },
  },
  {
    that: 'The gift message is hidden with an empty basket, and keeps its text.',
    async run(page) {
      await page.click('Add')
      await page.fill('Gift message', 'Enjoy')
      await page.click('Put back')
      await page.notSee('Gift message')
      await page.click('Add')
      await page.expect('the gift message', () => page.field('Gift message').value, 'Enjoy')
    },
  },
]
