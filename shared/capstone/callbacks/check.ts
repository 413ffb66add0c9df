import type { Expectation } from '../../lessons/checks'

export const exercise: Expectation[] = [
  {
    that: 'A checkbox toggles its task, and the count follows.',
    async run(page) {
      await page.click('Learn React')
      await page.see('1 left')
      await page.click('Learn Vue')
      await page.see('2 left')
      await page.expect('the Learn Vue checkbox', () => page.field('Learn Vue').checked, false)
    },
  },
  {
    that: 'Delete removes its own task, and no other.',
    async run(page) {
      await page.click('Delete Learn React')
      await page.notSee('Learn React')
      await page.expect('the number of list items', () => page.items().length, 2)
      await page.see('1 left')
    },
  },
]
