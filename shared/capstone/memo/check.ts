import type { Expectation } from '../../lessons/checks'

export const exercise: Expectation[] = [
  {
    that: 'Ticking a task renders its own row, and no other.',
    async run(page) {
      await page.see('2 left')
      const before = page.renders('TaskItem')
      await page.click('Learn React')
      await page.see('1 left')
      await page.expect(
        'the number of rows that rendered',
        () => page.renders('TaskItem') - before,
        1,
      )
    },
  },
]
