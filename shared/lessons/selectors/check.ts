import type { Expectation, Page } from '../checks'

const renders = (page: Page) => () => ['UserSearch', 'UserHeader', 'UserCard'].map(page.renders)

export const twins: Expectation[] = [
  {
    that: 'Typing renders only the search.',
    async run(page) {
      await page.see('1000 of 1000')
      await page.fill('Search', 'mrsl')
      await page.see('Mira Silva')
      await page.notSee('1000 of 1000')
      await page.expect('the renders', renders(page), [5, 1, 1])
    },
  },
  {
    that: 'Choosing renders only the header and the card.',
    async run(page) {
      await page.click('Bilal Berg')
      await page.see('Viewing Bilal Berg')
      await page.see('Team: Research')
      await page.expect('the renders', renders(page), [1, 2, 2])
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'Choosing renders the search too, and React Redux warns.',
    allow: /returned a different result/,
    async run(page) {
      await page.click('Bilal Berg')
      await page.see('Viewing Bilal Berg')
      await page.expect('the renders', renders(page), [2, 2, 2])
      const hasWarned = () => page.warnings().some((w) => w.includes('returned a different result'))
      await page.ensure('a warning', hasWarned)
    },
  },
]

const staysStill = (component: string): Expectation => ({
  that: `Typing a destination does not render ${component}.`,
  async run(page) {
    await page.ensure(`a component named ${component}`, () => page.renders(component) > 0)
    const before = page.renders(component)
    await page.fill('Destination', 'Oslo')
    await page.see('Packing for Oslo')
    await page.expect(
      `the extra renders of ${component}`,
      () => page.renders(component) - before,
      0,
    )
  },
})

export const exercise: Expectation[] = [
  {
    that: 'Packing an item updates the count and the buttons.',
    async run(page) {
      await page.see('Packed: 0 of 3')
      await page.click('Pack boots')
      await page.see('Packed: 1 of 3')
      await page.notSee('Pack boots')
      await page.see('Pack map')
    },
  },
  staysStill('Progress'),
  staysStill('Remaining'),
]
