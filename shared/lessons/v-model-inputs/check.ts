import type { Expectation, Page } from '../checks'

const TOPPINGS = ['Olives', 'Basil', 'Chilli']
const ticked = (page: Page) => TOPPINGS.filter((topping) => page.field(topping).checked)

export const twins: Expectation[] = [
  {
    that: 'Every field writes to the state, and only Vue makes Cups a number.',
    async run(page) {
      await page.fill('Name', 'Kit')
      await page.fill('Cups', '3')
      await page.select('Tea', 'Mint')
      await page.click('Large')
      await page.click('Iced')
      const cups = page.framework === 'vue' ? 3 : '3'
      const order = { name: 'Kit', cups, tea: 'Mint', size: 'Large', isIced: true }
      await page.see(JSON.stringify(order, null, 1))
    },
  },
  {
    that: 'Vue waits for a composition to end, and React reports each step.',
    async run(page) {
      const name = page.field('Name')
      page.fireEvent.compositionStart(name)
      page.fireEvent.input(name, { target: { value: 'ch' }, isComposing: true })
      await page.wait(20)
      await page.see(page.framework === 'vue' ? '"name": ""' : '"name": "ch"')
      page.fireEvent.input(name, { target: { value: '茶' }, isComposing: true })
      page.fireEvent.compositionEnd(name)
      await page.see('"name": "茶"')
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'A value alone locks the field and warns, while a default value can be typed over.',
    allow: /without an `onChange` handler/,
    async run(page) {
      await page.fill('Name', 'Jo')
      await page.expect('the Name field', () => page.field('Name').value, 'Kit')
      await page.ensure('a warning', () => /onChange/.test(page.warnings().join()))
      await page.fill('Note', 'Hot')
      await page.expect('the Note field', () => page.field('Note').value, 'Hot')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'A name can have a space inside it, and is trimmed in the line below.',
    async run(page) {
      await page.fill('Name', 'Mary Ann ')
      await page.see({ pattern: /For Mary Ann: ?plain/i, words: 'For Mary Ann: plain' })
    },
  },
  {
    that: 'Toppings are listed in the order they were ticked, and can be unticked.',
    async run(page) {
      for (const topping of ['Chilli', 'Basil', 'Olives']) await page.click(topping)
      await page.see('Chilli, Basil, Olives')
      await page.click('Basil')
      await page.see('Chilli, Olives')
      await page.expect('the ticked boxes', () => ticked(page), ['Olives', 'Chilli'])
    },
  },
  {
    that: 'Reset empties the fields as well as the line.',
    async run(page) {
      await page.fill('Name', 'Jo')
      await page.click('Basil')
      await page.see('For Jo: Basil')
      await page.click('Reset')
      await page.see('plain')
      await page.notSee('For Jo')
      await page.expect('the Name field', () => page.field('Name').value, '')
      await page.expect('the ticked boxes', () => ticked(page), [])
    },
  },
]
