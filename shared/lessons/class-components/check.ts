import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'Changing one field keeps the other, and only a new page moves the bookmark.',
    async run(page) {
      await page.click('Turn the page')
      await page.click('Large print')
      await page.see('Page 2')
      await page.click('Turn the page')
      await page.see('Page 3')
      await page.ensure('Large print to be ticked', () => page.field('Large print').checked)
      await page.expect(
        'the bookmarks',
        () => page.logs().filter((line) => line.startsWith('Bookmark')),
        ['Bookmark at page 2', 'Bookmark at page 3'],
      )
    },
  },
  {
    that: 'Vue opens the book once, and StrictMode opens, closes and opens it.',
    async run(page) {
      const again = page.framework === 'vue' ? [] : ['Book closed', 'Book opened']
      await page.expect('the console', page.logs, ['Book opened', ...again])
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'Large print loses the page number, and the next page is NaN.',
    allow: /NaN/,
    async run(page) {
      await page.see('Page 1')
      await page.click('Large print')
      await page.see('Page Large print')
      await page.click('Turn the page')
      await page.see('Page NaN')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'The planets are fetched at the start, and the tour begins at Mercury.',
    async run(page) {
      await page.see('Now at Mercury')
      await page.ensure('a request for the planets', () => page.api.requests.length > 0)
    },
  },
  {
    that: '“Fly on” moves to the next planet each time.',
    async run(page) {
      await page.see('Now at Mercury')
      await page.click('Fly on')
      await page.see('Now at Venus')
      await page.click('Fly on')
      await page.see('Now at Earth')
    },
  },
  {
    that: 'App is still a class, with a lifecycle method and setState.',
    async run(page) {
      if (page.framework === 'vue') return
      await page.ensure('App to be a class with componentDidMount', () =>
        /\bclass\b[^]*componentDidMount/.test(page.source('App')),
      )
      await page.ensure('App to call setState', () => page.source('App').includes('.setState('))
    },
  },
]
