import type { Expectation, Page } from '../checks'

const hasFocus = (page: Page, label: string) =>
  page.ensure(`${label} to have the focus`, () => document.activeElement === page.field(label))

export const twins: Expectation[] = [
  {
    that: 'Rename focuses the new field and selects its text, and Done focuses the button.',
    async run(page) {
      await page.click('Rename')
      await hasFocus(page, 'Album name')
      const { selectionStart, selectionEnd } = page.field('Album name')
      await page.expect('the selection', () => [selectionStart, selectionEnd], [0, 'Summer'.length])
      await page.fill('Album name', 'Skye')
      await page.click('Done')
      await page.see('Skye')
      await page.ensure(
        'Rename to have the focus',
        () => document.activeElement === page.control('Rename'),
      )
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The field appears without the focus, and with no warning.',
    async run(page) {
      await page.click('Rename')
      await page.expect('the console', page.logs, ['The ref holds null'])
      await page.ensure(
        'the field not to have the focus',
        () => document.activeElement !== page.field('Album name'),
      )
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'Order with no name moves the focus to Name, every time.',
    async run(page) {
      for (let attempt = 0; attempt < 2; attempt++) {
        await page.click('Order')
        await hasFocus(page, 'Name')
      }
      await page.notSee('Ordered')
    },
  },
  {
    that: 'Ticking “It is a gift” reveals Message and focuses it.',
    async run(page) {
      await page.see('It is a gift')
      await page.notSee('Message')
      await page.click('It is a gift')
      await hasFocus(page, 'Message')
      await page.click('It is a gift')
      await page.notSee('Message')
    },
  },
  {
    that: 'With a name, the order goes through.',
    async run(page) {
      await page.fill('Name', 'Jo')
      await page.click('Order')
      await page.see('Ordered')
    },
  },
]

export const exercise2: Expectation[] = [
  {
    that: 'The focus moves on with each digit, and the whole code reaches App.',
    async run(page) {
      await page.fill('Digit 1', '4')
      await hasFocus(page, 'Digit 2')
      await page.press('7')
      await page.see('Last code: none')
      await page.press('1')
      await page.see('Last code: 471')
    },
  },
  {
    that: 'Start over empties the fields, and focuses the first.',
    async run(page) {
      await page.fill('Digit 1', '47')
      await page.click('Start over')
      await hasFocus(page, 'Digit 1')
      await page.expect('the fields', () => [1, 2].map((n) => page.field(`Digit ${n}`).value), [
        '',
        '',
      ])
    },
  },
]
