import type { Expectation, Page } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'The HTML does nothing until it is hydrated, and then keeps its state and its elements.',
    async run(page) {
      await page.fill('Name', 'Kit')
      await page.click('Book a seat')
      await page.see('Seats left: 12')
      await page.click('Load the script')
      await page.expect('the mount', () => page.renders('App'), 1)
      await page.click('Book a seat')
      await page.see('Seats left: 11')
      await page.expect('the Name field', () => page.field('Name').value, 'Kit')
    },
  },
  {
    that: 'When some text does not match, Vue mends the text and React replaces the elements.',
    allow: /hydration/i,
    async run(page) {
      await page.fill('Name', 'Kit')
      page.screen.getByRole('heading').lastChild!.textContent = '99'
      await page.click('Load the script')
      await page.see('Seats left: 12')
      const name = page.framework === 'vue' ? 'Kit' : ''
      await page.expect('the Name field', () => page.field('Name').value, name)
      await page.ensure('a report', () => /hydration/i.test(page.warnings().join()))
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'Hydration fails, and the seats and the typed name are lost.',
    allow: /Hydration failed/,
    async run(page) {
      await page.see('Seats left: 12')
      await page.fill('Name', 'Kit')
      await page.click('Load the script')
      await page.see('Seats left: 0')
      await page.expect('the Name field', () => page.field('Name').value, '')
      await page.ensure('the error', () => /Hydration failed/.test(page.warnings().join()))
    },
  },
]

async function checkIn(page: Page): Promise<void> {
  await page.click('Load the script')
  await page.wait(100)
  await page.notSee('Checked in')
  await page.click('Check in')
  await page.see('Checked in')
}

export const exercise: Expectation[] = [
  {
    that: 'One ticket is issued, and the page shows it before and after the script loads.',
    async run(page) {
      const issued = () => page.logs().flatMap((line) => /^Issued (.+)/.exec(line)?.[1] ?? [])
      await page.see({ pattern: /Ticket ?\d+/i, words: 'Ticket, with its number' })
      await page.expect('the number of tickets issued', () => issued().length, 1)
      await page.see(issued()[0]!)
      await checkIn(page)
      await page.expect('the number of tickets issued', () => issued().length, 1)
      await page.see(issued()[0]!)
    },
  },
  {
    that: 'The script keeps the elements that the server sent, and makes “Check in” work.',
    async run(page) {
      await page.see({ pattern: /Ticket ?\d+/i, words: 'Ticket, with its number' })
      const sent = document.querySelector('#app > *')
      await checkIn(page)
      await page.ensure(
        'the server’s HTML to be kept, and not rendered afresh',
        () => sent?.isConnected === true,
      )
    },
  },
]
