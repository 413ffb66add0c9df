import type { Expectation } from '../../lessons/checks'

export const exercise: Expectation[] = [
  {
    that: 'Edit opens a focused field with the title, and Enter saves it.',
    async run(page) {
      await page.click('Edit Learn React')
      await page.expect('the Title field', () => page.field('Title').value, 'Learn React')
      await page.ensure(
        'Title to have the focus',
        () => document.activeElement === page.field('Title'),
      )
      await page.fill('Title', 'Master React')
      await page.press('{Enter}')
      await page.see('Master React')
      await page.notSee('Learn React')
    },
  },
  {
    that: 'Escape saves nothing, and the next edit starts from the real title.',
    async run(page) {
      await page.click('Edit Learn Vue')
      await page.fill('Title', 'Forget Vue')
      await page.press('{Escape}')
      await page.see('Learn Vue')
      await page.click('Edit Learn Vue')
      await page.expect('the Title field', () => page.field('Title').value, 'Learn Vue')
    },
  },
  {
    that: 'A blank title is not saved.',
    async run(page) {
      await page.click('Edit Learn Vue')
      await page.fill('Title', ' ')
      await page.press('{Enter}')
      await page.see('Learn Vue')
    },
  },
]
