import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'Nothing runs at the start, and each change knows the old value.',
    async run(page) {
      await page.see('All saved')
      await page.see('Trend: steady')
      await page.click('More')
      await page.see('Unsaved changes')
      await page.see('Trend: rising')
      await page.click('Fewer')
      await page.see('Trend: falling')
      await page.expect('the console', page.logs, ['From 2 to 3', 'From 3 to 2'])
    },
  },
]

export const trap: Expectation[] = [
  { that: 'There are unsaved changes from the start.', run: (page) => page.see('Unsaved changes') },
]

export const exercise: Expectation[] = [
  {
    that: 'Nothing happens at the start, and turning pages moves the bookmark once.',
    async run(page) {
      await page.see('Page 3')
      await page.expect('the list', page.items, [])
      await page.click('Next page')
      await page.click('Next page')
      await page.see('Page 5')
      await page.expect('the list', page.items, ['Bookmark moved'])
    },
  },
  {
    that: 'A new shelf goes back to page 1, and names the old shelf.',
    async run(page) {
      await page.select('Shelf', 'Poetry')
      await page.see('Page 1')
      await page.select('Shelf', 'Travel')
      const items = ['Fiction to Poetry', 'Bookmark moved', 'Poetry to Travel']
      await page.expect('the list', page.items, items)
    },
  },
  {
    that: 'No effect is used.',
    async run(page) {
      const hasEffect = ['useEffect', 'useLayoutEffect'].some((name) => page.imports('react', name))
      if (hasEffect) throw new Error('Do the work in the handlers, and import no effect hook.')
    },
  },
]
