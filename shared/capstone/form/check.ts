import type { Expectation } from '../../lessons/checks'

export const exercise: Expectation[] = [
  {
    that: 'Add and Enter each append a task, and empty the field.',
    async run(page) {
      await page.fill('New task', 'Buy a hat')
      await page.click('Add')
      await page.expect('the New task field', () => page.field('New task').value, '')
      await page.fill('New task', 'Wear it')
      await page.press('{Enter}')
      await page.see('4 left')
      await page.click('Wear it')
      await page.see('3 left')
    },
  },
  {
    that: 'A blank title adds nothing.',
    async run(page) {
      await page.fill('New task', '  ')
      await page.click('Add')
      await page.wait(50)
      await page.expect('the number of list items', () => page.items().length, 3)
    },
  },
]
