import type { Expectation, Page } from '../checks'

const isInApp = (element: Element): boolean => element.closest('#app') !== null

async function addGuest(page: Page, name: string): Promise<void> {
  await page.click('Add a guest')
  await page.fill('Name', name)
  await page.click('Add')
  await page.see(name)
}

export const twins: Expectation[] = [
  {
    that: 'The toast is outside the app’s element, and can be dismissed.',
    async run(page) {
      await page.click('Save ticket')
      await page.ensure('the toast to be outside #app', () => !isInApp(page.control('Dismiss')))
      await page.click('Dismiss')
      await page.notSee('Ticket saved')
    },
  },
  {
    that: 'A click in the toast reaches the card in React only.',
    async run(page) {
      await page.click('Save ticket')
      await page.click('Dismiss')
      await page.notSee('Ticket saved')
      const heard = page.framework === 'vue' ? 1 : 2
      await page.expect('the clicks heard', () => page.logs().length, heard)
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'Dismiss leaves the toast open.',
    async run(page) {
      await page.click('Save ticket')
      await page.click('Dismiss')
      await page.wait(100)
      await page.see('Ticket saved')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'The guest form opens outside #app.',
    async run(page) {
      await page.click('Add a guest')
      await page.ensure('the Name field to be outside #app', () => !isInApp(page.field('Name')))
    },
  },
  {
    that: 'Adding a guest extends the list and closes the form.',
    async run(page) {
      await addGuest(page, 'Omar')
      await page.see('Guests: Mina, Omar')
      await page.expect('the open forms', () => page.screen.queryAllByLabelText(/name/i).length, 0)
    },
  },
  {
    that: 'Only “Send invitations” sends them.',
    async run(page) {
      await addGuest(page, 'Lena')
      await page.notSee('Invitations sent')
      await page.click('Send invitations')
      await page.see('Invitations sent')
    },
  },
]
