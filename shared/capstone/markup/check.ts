import type { Expectation } from '../../lessons/checks'

export const exercise: Expectation[] = [
  {
    that: 'Each task is a list item, with a checkbox that is ticked if it is done.',
    async run(page) {
      await page.expect('the number of list items', () => page.items().length, 3)
      const ticks = () =>
        ['Learn Vue', 'Learn React', 'Get the job'].map((title) => page.field(title).checked)
      await page.expect('the checkboxes', ticks, [true, false, false])
      await page.see('2 left')
    },
  },
]
