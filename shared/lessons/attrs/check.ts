import type { Expectation, Page } from '../checks'

// A CSS Module's class has the file's name in front.
const classes = (page: Page, name: string) =>
  [...page.control(name).classList].map((full) => /pill|wide/.exec(full)?.[0] ?? full).sort()

export const twins: Expectation[] = [
  {
    that: 'The attributes of Field reach its input.',
    async run(page) {
      await page.fill('Voucher', 'SPRINGTIME')
      await page.expect('the Voucher field', () => page.field('Voucher').value, 'SPRING')
    },
  },
  {
    that: 'Pill has both classes, and takes a listener and disabled.',
    async run(page) {
      await page.expect('the classes', () => classes(page, 'Apply'), ['pill', 'primary'])
      await page.click('Apply')
      await page.see('Total: £18')
      await page.ensure('Apply to be disabled', () => page.control('Apply').matches(':disabled'))
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The class and the handler are dropped, with no warning.',
    async run(page) {
      await page.expect('the classes', () => classes(page, 'Apply'), ['pill'])
      await page.click('Apply')
      await page.wait(100)
      await page.see('Total: £20')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'The button has its own class and its parent’s.',
    async run(page) {
      await page.expect('the classes of Save', () => classes(page, 'Save'), ['primary', 'wide'])
    },
  },
  {
    that: 'A click runs the button’s own handler and its parent’s.',
    async run(page) {
      await page.see('Not sent yet')
      await page.click('Save')
      await page.see('Saved')
      await page.see('Sent to the editor')
    },
  },
  {
    that: 'The title and disabled still reach the button.',
    async run(page) {
      const save = () => page.control('Save')
      await page.expect('the title of Save', () => save().title, 'Send this draft')
      await page.click('Lock')
      await page.ensure('Save to be disabled', () => save().matches(':disabled'))
    },
  },
]
