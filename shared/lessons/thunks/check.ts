import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'The notes load with one request, and can be added and removed.',
    api: { delay: 500 },
    async run(page) {
      await page.see('Loading…')
      await page.see('Water the plants')
      await page.expect('the requests', () => page.api.requests.length, 1)
      await page.fill('New note', 'Buy stamps')
      await page.click('Add')
      await page.see('Buy stamps')
      await page.expect('the field', () => page.field('New note').value, '')
      await page.click('Remove Water the plants')
      await page.notSee('Water the plants')
    },
  },
  {
    that: 'Each failure is shown, and a note that was not saved stays in the field.',
    async run(page) {
      await page.see('Water the plants')
      page.api.mode = 'failing'
      await page.fill('New note', 'Buy stamps')
      await page.click('Add')
      await page.see('Could not save the note')
      await page.expect('the field', () => page.field('New note').value, 'Buy stamps')
      await page.click('Remove Water the plants')
      await page.see('Could not remove the note')
      await page.click('Reload')
      await page.see('Could not load the notes')
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'A failed save empties the field and shows no message.',
    async run(page) {
      await page.see('Water the plants')
      page.api.mode = 'failing'
      await page.fill('New note', 'Buy stamps')
      await page.click('Add')
      await page.expect('the field', () => page.field('New note').value, '')
      await page.notSee(/Could not|Buy stamps/)
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'A planet is loading at first, and then shown.',
    api: { delay: 500 },
    async run(page) {
      await page.click('Mars')
      await page.see('Loading')
      await page.see('A year on Mars lasts 687 days')
      await page.notSee('Loading')
    },
  },
  {
    that: 'A failed request shows its message.',
    api: { mode: 'failing' },
    async run(page) {
      await page.click('Earth')
      await page.see('Could not load the planet')
      await page.notSee('Loading')
    },
  },
  {
    that: 'A late reply about Mercury does not replace Mars.',
    api: { delayFor: (url) => (url.endsWith('/1') ? 800 : 50) },
    async run(page) {
      await page.click('Mercury')
      await page.click('Mars')
      await page.see('A year on Mars lasts 687 days')
      await page.wait(1200)
      await page.see('A year on Mars lasts 687 days')
    },
  },
  {
    that: 'Nor does a late failure about Mercury.',
    api: { mode: 'failing', delayFor: (url) => (url.endsWith('/1') ? 800 : 50) },
    async run(page) {
      await page.click('Mercury')
      await page.wait(100)
      page.api.mode = 'steady'
      await page.click('Mars')
      await page.wait(1200)
      await page.see('A year on Mars lasts 687 days')
      await page.notSee('Could not load the planet')
    },
  },
]
