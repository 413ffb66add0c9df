import type { Expectation, Page } from '../checks'

const renders = (page: Page) => () => ['Volume', 'NowPlaying', 'Controls'].map(page.renders)

export const twins: Expectation[] = [
  {
    that: 'The controls change what their siblings show.',
    async run(page) {
      await page.see('Morning Tide')
      await page.click('Next track')
      await page.see('Paper Boats')
      await page.click('Quieter')
      await page.see('Volume: 4')
    },
  },
  {
    that: 'Vue renders the reader of the volume, and React each reader of the state.',
    async run(page) {
      await page.click('Louder')
      await page.see('Volume: 6')
      const expected = page.framework === 'vue' ? [2, 1, 1] : [2, 2, 1]
      await page.expect('the renders', renders(page), expected)
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'Every consumer renders, even the one that only dispatches.',
    async run(page) {
      await page.click('Louder')
      await page.see('Volume: 6')
      await page.expect('the renders', renders(page), [2, 2, 2])
    },
  },
]

const FILES = ['index.html', 'src/ui/button.ts', 'src/main.ts', 'README.md']

export const exercise: Expectation[] = [
  {
    that: 'Each file shows the folders around it, and no others.',
    async run(page) {
      for (const file of FILES) await page.see(`site/${file}`)
    },
  },
  {
    that: 'Renaming the project changes every path.',
    async run(page) {
      await page.fill('Project', 'shop')
      for (const file of FILES) await page.see(`shop/${file}`)
      await page.notSee('site/')
    },
  },
]
