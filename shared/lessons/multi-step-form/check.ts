import type { Expectation, Page } from '../checks'

async function answer(page: Page, ...fields: string[]): Promise<void> {
  for (const field of fields) await page.fill(field, 'ab')
  await page.click('Next')
}

export const twins: Expectation[] = [
  {
    that: 'An empty field holds the step, and three full steps finish the form.',
    async run(page) {
      await answer(page, 'Name')
      await page.see('Please fill in: Email')
      await page.see('Step 1 of 3')
      await answer(page, 'Email')
      await answer(page, 'Street', 'Town')
      await answer(page, 'Delivery day')
      await page.see('All done, ab')
    },
  },
  {
    that: 'Back keeps the answers, and Reset clears everything.',
    async run(page) {
      await answer(page, 'Name', 'Email')
      await page.click('Back')
      await page.expect('the Name field', () => page.field('Name').value, 'ab')
      await page.click('Next')
      await page.click('Next')
      await page.see('Please fill in: Street, Town')
      await page.click('Reset')
      await page.expect('the Name field', () => page.field('Name').value, '')
      await page.notSee('Please fill in')
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'An empty step is let through, and a full one then needs two presses.',
    async run(page) {
      await page.click('Next')
      await page.see('Step 2 of 3')
      await answer(page, 'Street', 'Town')
      await page.notSee('Please fill in')
      await page.see('Step 2 of 3')
      await page.click('Next')
      await page.see('Step 3 of 3')
    },
  },
]

async function tryCodes(page: Page, ...codes: string[]): Promise<void> {
  for (const code of codes) {
    await page.fill('Code', code)
    await page.click('Verify')
  }
}

export const exercise: Expectation[] = [
  {
    that: 'The right code is welcomed on the first press.',
    async run(page) {
      await tryCodes(page, '2468')
      await page.see('Welcome')
    },
  },
  {
    that: 'Each wrong code costs a try, and the third locks the form.',
    async run(page) {
      await tryCodes(page, '1')
      await page.see('Tries left: 2')
      await tryCodes(page, '2', '3')
      await page.see('Locked')
    },
  },
  {
    that: 'The right code still works on the last try.',
    async run(page) {
      await tryCodes(page, '1', '2', '2468')
      await page.see('Welcome')
      await page.notSee('Locked')
    },
  },
]
