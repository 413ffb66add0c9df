import type { Expectation } from '../checks'

const find = (selector: string) => document.querySelector<HTMLElement>(selector)

export const twins: Expectation[] = [
  {
    that: 'Text, attributes, a style and HTML all reach the page.',
    async run(page) {
      await page.see('180 pages to go')
      await page.expect('the progress', () => page.field('Progress').value, 120)
      await page.expect('the width', () => page.field('Progress').style.width, '180px')
      await page.expect('the emphasis', () => find('p > em')?.textContent, 'very')
    },
  },
  {
    that: 'The component renders, and the siblings have no wrapper.',
    async run(page) {
      await page.see('Staff pick')
      await page.expect('the badge', () => find('#app > .badge')?.textContent, 'Staff pick')
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The lower-case name makes an empty element, with no warning.',
    async run(page) {
      await page.expect('the element', () => find('staff-pick')?.innerHTML, '')
      await page.notSee('Staff pick')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'The name and the temperature badge follow the chosen city.',
    async run(page) {
      await page.see('Temperature: 4 °C')
      await page.click('Cairo')
      await page.see('Temperature: 31 °C')
      const hasName = () => (page.text().match(/Cairo/gi) ?? []).length > 1
      await page.ensure('the city’s name to be shown, as well as its button', hasName)
      const badge = () => /31/.test(find('.badge')?.textContent ?? '')
      await page.ensure('the temperature to have the class “badge”', badge)
    },
  },
  {
    that: 'The Humidity meter follows the chosen city.',
    async run(page) {
      const humidity = () => {
        const { value, max } = page.field({ pattern: /^\s*Humidity/i, words: 'Humidity' })
        return Math.round((Number(value) / Number(max)) * 100)
      }
      await page.expect('how full the meter is, in percent,', humidity, 80)
      await page.click('Cairo')
      await page.expect('how full the meter is, in percent,', humidity, 35)
    },
  },
  {
    that: 'The tip is shown as HTML, with its bold words.',
    async run(page) {
      const isBold = (words: string) => () =>
        page.screen.queryByText(words, { selector: 'strong' }) !== null
      await page.ensure('“warm coat” to be bold', isBold('warm coat'))
      await page.click('Cairo')
      await page.ensure('“sun hat” to be bold', isBold('sun hat'))
    },
  },
]
