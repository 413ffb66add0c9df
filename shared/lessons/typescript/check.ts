import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'App gets the whole fruit back, and an attribute reaches the element.',
    async run(page) {
      await page.click('Pear')
      await page.click('Fig')
      await page.see('Picked: 2, costing 8')
      await page.ensure('a group', () => !!page.screen.queryByRole('group', { name: 'Fruit' }))
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The cast lets an id into the basket.',
    async run(page) {
      await page.click('Pear')
      await page.see('costing NaN')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'The options come back as an object and a number.',
    async run(page) {
      await page.see('Total: 80')
      await page.select('Room', 'Suite')
      await page.select('Nights', '2 nights')
      await page.see('Total: 400')
      await page.see('Leave on day 3')
    },
  },
  {
    that: 'Room shows its value, Single, from the start.',
    async run(page) {
      const shown = () => page.field('Room').querySelector(':checked')?.textContent.trim()
      await page.expect('the room', shown, 'Single')
    },
  },
  {
    that: 'Other props reach the select.',
    async run(page) {
      await page.select('Room', 'Day pass')
      await page.ensure('Nights to be disabled', () => page.field('Nights').disabled)
    },
  },
]
