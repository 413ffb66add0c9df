import type { Expectation, Page } from '../checks'

async function addNote(page: Page): Promise<void> {
  await page.fill('Note', 'Buy stamps')
  await page.click('Add')
}

async function send(page: Page): Promise<void> {
  await page.fill('Name', 'Mina')
  await page.fill('Message', 'More cake')
  await page.click('Send')
}

const fields = (page: Page) => () => [page.field('Name').value, page.field('Message').value]

export const twins: Expectation[] = [
  {
    that: 'A note is listed at once, and the field is emptied when it is saved.',
    api: { delay: 500 },
    async run(page) {
      await addNote(page)
      await page.expect('the list', page.items, ['Buy stamps (saving…)'])
      await page.ensure('Add to be disabled', () => page.control('Add').matches(':disabled'))
      await page.expect('the list', page.items, ['Buy stamps'])
      await page.expect('the field', () => page.field('Note').value, '')
    },
  },
  {
    that: 'A failure takes the note back, and keeps the text.',
    api: { delay: 500, mode: 'failing' },
    async run(page) {
      await addNote(page)
      await page.see('saving…')
      await page.see('Not saved')
      await page.expect('the list', page.items, [])
      await page.expect('the field', () => page.field('Note').value, 'Buy stamps')
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'A failure empties the field.',
    api: { mode: 'failing' },
    async run(page) {
      await addNote(page)
      await page.see('Not saved')
      await page.expect('the field', () => page.field('Note').value, '')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'The form sends both fields, and says “Sending…” meanwhile.',
    api: { delay: 500 },
    async run(page) {
      await send(page)
      await page.see('Sending')
      await page.notSee('Thank you')
      const sent = () => page.api.requests.map((request) => request.body)
      await page.expect('what was sent', sent, [{ name: 'Mina', message: 'More cake' }])
      await page.see('Thank you')
      await page.notSee('Sending')
    },
  },
  {
    that: 'A success empties the message and keeps the name.',
    async run(page) {
      await send(page)
      await page.see('Thank you')
      await page.wait(100)
      await page.expect('the name and the message', fields(page), ['Mina', ''])
    },
  },
  {
    that: 'A failure says so, and keeps both.',
    api: { mode: 'failing' },
    async run(page) {
      await send(page)
      await page.see('Could not send')
      await page.wait(100)
      await page.expect('the name and the message', fields(page), ['Mina', 'More cake'])
    },
  },
]
