import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'One panel has its own title and the other the fallback, and App draws each row.',
    async run(page) {
      await page.see('Birds 3')
      await page.see('Details Choose a bird.')
      await page.expect('the list', page.items, ['Wren', 'Swift', 'Heron'])
    },
  },
  {
    that: 'Vue renders one Panel, and React renders App and everything in it.',
    async run(page) {
      await page.click('Swift')
      await page.see('Swift: 45 cm')
      const renders = () => ['App', 'Panel', 'List'].map((name) => page.renders(name))
      const expected = page.framework === 'vue' ? [1, 3, 1] : [2, 4, 2]
      await page.expect('the mounts and renders', renders, expected)
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'Children that would be hidden are still evaluated, and crash the app.',
    allow: /null|error occurred in the <App>/,
    async run(page) {
      await page.see('Wren')
      await page.click('Close')
      await page.ensure('an error', () => /null/.test(page.warnings().join()))
      await page.expect('the page', page.text, '')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'A closed spoiler shows its cover, or the fallback, and not its children.',
    async run(page) {
      await page.see('Stuck?')
      await page.expect('how often “Hidden” shows', () => page.text().match(/hidden/gi)?.length, 1)
      await page.notSee('A piano')
      await page.notSee('It makes music')
    },
  },
  {
    that: 'The parent’s button opens and closes the spoiler.',
    async run(page) {
      await page.click('Show answer')
      await page.see('A piano')
      await page.notSee('Hidden')
      await page.click('Hide answer')
      await page.see('Hidden')
      await page.notSee('A piano')
    },
  },
  {
    that: 'Each spoiler opens by itself.',
    async run(page) {
      await page.click('Peek')
      await page.see('It makes music')
      await page.notSee('A piano')
      await page.click('Cover up')
      await page.see('Stuck?')
    },
  },
]
