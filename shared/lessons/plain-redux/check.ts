import type { Expectation, Page } from '../checks'
import { arrived, gateToggled } from './actions'
import { animals } from './reducers'

export const twins: Expectation[] = [
  {
    that: 'The framework and the plain sign follow one store.',
    async run(page) {
      await page.click('Add otter')
      await page.see('3 in the otter house')
      await page.see('our 4 animals')
      await page.click('Close the zoo')
      await page.ensure('the button to be disabled', () =>
        page.control('Add otter').matches(':disabled'),
      )
    },
  },
  {
    that: 'The reducer passes the test in the text, and ignores other actions.',
    async run(page) {
      const before = Object.freeze({ otter: 2, panda: 1 })
      await page.expect('the state', () => animals(before, arrived('otter')), {
        otter: 3,
        panda: 1,
      })
      await page.ensure('the same state', () => animals(before, gateToggled()) === before)
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The sign counts the otter, and the list only does at its next render.',
    async run(page) {
      await page.click('Add otter')
      await page.see('our 4 animals')
      await page.wait(100)
      await page.see('2 in the otter house')
      await page.click('Close the zoo')
      await page.see('3 in the otter house')
    },
  },
]

const hungry = (page: Page) => () => page.text().match(/(?<=Feed )\w+/g)

export const exercise: Expectation[] = [
  {
    that: 'Feeding an animal takes it off the list, and uses its portion of fish.',
    async run(page) {
      await page.click('Feed seal')
      await page.see('Fish left: 15')
      await page.expect('the hungry animals', hungry(page), ['otter', 'pelican'])
      await page.click('Feed otter')
      await page.see('Fish left: 13')
      await page.expect('the hungry animals', hungry(page), ['pelican'])
    },
  },
  {
    that: 'A new day brings back the whole list and all the fish.',
    async run(page) {
      await page.click('Feed pelican')
      await page.see('Fish left: 17')
      await page.click('New day')
      await page.see('Fish left: 20')
      await page.expect('the hungry animals', hungry(page), ['otter', 'seal', 'pelican'])
    },
  },
]
