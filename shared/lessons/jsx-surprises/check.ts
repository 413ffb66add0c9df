import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'The text follows each key, with its space, and the row hears the focus come and go.',
    async run(page) {
      await page.fill('Name', 'Bo')
      await page.see(/name of Bo\./)
      await page.see('Editing: true')
      await page.click('Show data')
      await page.see('Editing: false')
      await page.see('{ "name": "Bo" }')
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'Showing the object throws, and empties the page.',
    allow: /Objects are not valid|An error occurred/,
    async run(page) {
      await page.click('Show data')
      await page.expect('the page', page.text, '')
      await page.ensure('an error', () => /Objects are not valid/.test(page.warnings().join()))
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'The three lines are shown, with their spaces.',
    async run(page) {
      await page.see({ pattern: /For Ada/i, words: 'For Ada' })
      await page.see({
        pattern: /at https:\/\/example\.com\/42/i,
        words: 'at https://example.com/42',
      })
      await page.see('Gift: false')
      await page.click('Gift')
      await page.see('Gift: true')
    },
  },
  {
    that: 'The recipient changes on leaving the field, and not before.',
    async run(page) {
      await page.fill('Recipient', 'Bo')
      await page.see('For Ada')
      await page.click('Gift')
      await page.see('For Bo')
    },
  },
  {
    that: 'Enter changes it too.',
    async run(page) {
      await page.fill('Recipient', 'Bo')
      await page.press('{Enter}')
      await page.see('For Bo')
    },
  },
]
