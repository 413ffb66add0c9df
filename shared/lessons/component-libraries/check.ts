import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'The trigger lends Button its handler and its state, and the classes are merged.',
    async run(page) {
      await page.notSee('Ships in two days')
      await page.click('Show details')
      await page.see('Ships in two days')
      const button = page.control('Hide details')
      await page.expect('aria-expanded', () => button.ariaExpanded, 'true')
      await page.ensure('both classes', () => button.matches('.rounded-full.font-bold'))
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The button does nothing, with no warning.',
    async run(page) {
      await page.click('Show details')
      await page.wait(100)
      await page.notSee('Ships in two days')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'Each tab shows its own content, and Continue opens Delivery.',
    async run(page) {
      await page.see('Two teas')
      await page.notSee('Arrives on Friday')
      await page.click('Continue')
      await page.see('Arrives on Friday')
      await page.click('Cart')
      await page.see('Two teas')
      await page.notSee('Arrives on Friday')
    },
  },
  {
    that: 'Each Pill is itself a tab.',
    async run(page) {
      const pills = () => document.querySelectorAll('.rounded-full[role=tab]').length
      await page.expect('the number of pills that are tabs', pills, 2)
    },
  },
  {
    that: 'The right arrow moves from Cart to Delivery.',
    async run(page) {
      await page.click('Cart')
      await page.press('{ArrowRight}')
      await page.see('Arrives on Friday')
    },
  },
]
