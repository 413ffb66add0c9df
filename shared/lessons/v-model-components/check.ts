import type { Expectation, Page } from '../checks'

const litStars = (page: Page) => page.text().match(/★/g)?.length ?? 0
const route = (page: Page) => [page.field('From').value, page.field('To').value]

export const twins: Expectation[] = [
  {
    that: 'The child changes the parent’s value, and follows it.',
    async run(page) {
      await page.click('4 of 5')
      await page.see('Your rating: 4')
      await page.expect('the lit stars', () => litStars(page), 4)
      await page.click('Clear')
      await page.expect('the lit stars', () => litStars(page), 0)
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The parent clears its value, and the stars stay lit.',
    async run(page) {
      await page.click('4 of 5')
      await page.see('Your rating: 4')
      await page.click('Clear')
      await page.see('Your rating: 0')
      await page.expect('the lit stars', () => litStars(page), 4)
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'Typing in RouteFields changes the heading.',
    async run(page) {
      await page.expect('the fields', () => route(page), ['Leeds', 'York'])
      await page.fill('From', 'Bath')
      await page.fill('To', 'Ely')
      await page.see('Bath to Ely')
      await page.ensure(
        'a component named RouteFields to be used',
        () => page.renders('RouteFields') > 0,
      )
    },
  },
  {
    that: 'Swap exchanges the two places, in the heading and in the fields.',
    async run(page) {
      await page.click('Swap')
      await page.see('York to Leeds')
      await page.expect('the fields', () => route(page), ['York', 'Leeds'])
    },
  },
  {
    that: 'Go home reaches the To field, even after typing in it.',
    async run(page) {
      await page.fill('To', 'Ely')
      await page.click('Go home')
      await page.see('Leeds to Hull')
      await page.expect('the fields', () => route(page), ['Leeds', 'Hull'])
    },
  },
]
