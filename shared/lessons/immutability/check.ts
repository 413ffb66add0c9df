import type { Expectation, Page } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'A nested change shows, and keeps the rest of the order.',
    async run(page) {
      await page.click('Add mint')
      await page.see('In a cone: vanilla, mint')
      await page.click('Swap holder')
      await page.see('In a tub: vanilla, mint')
      await page.see('Table 4')
    },
  },
  {
    that: 'Vue changes the old array, and React leaves it alone.',
    async run(page) {
      await page.click('Add mint')
      const length = page.framework === 'vue' ? 2 : 1
      await page.expect('the console', page.logs, [`Scoops in the old array: ${length}`])
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'Pushed scoops show only when something else causes a render.',
    async run(page) {
      await page.click('Add mint')
      await page.click('Add mint')
      await page.wait(100)
      await page.expect('the mount and the renders', () => page.renders('App'), 1)
      await page.notSee('vanilla, mint')
      await page.click('Swap holder')
      await page.see('In a tub: vanilla, mint, mint')
    },
  },
]

const AT_START = ['Soup: 1', 'Tacos: 0', 'Noodles: 2']

function expectPoll(page: Page, lines: string[]): Promise<void> {
  const read = () =>
    [...page.text().matchAll(/(Soup|Tacos|Noodles) ?: ?(\d+)/g)].map(
      ([, name, votes]) => `${name}: ${votes}`,
    )
  return page.expect('the poll', read, lines)
}

export const exercise: Expectation[] = [
  {
    that: 'A vote adds one to its dish, and Reset takes it back.',
    async run(page) {
      await page.click('Vote for Tacos')
      await expectPoll(page, ['Soup: 1', 'Tacos: 1', 'Noodles: 2'])
      await page.click('Reset')
      await expectPoll(page, AT_START)
    },
  },
  {
    that: 'Rank puts the most votes first, and Reset brings the old order back.',
    async run(page) {
      await page.click('Rank')
      await expectPoll(page, ['Noodles: 2', 'Soup: 1', 'Tacos: 0'])
      await page.click('Reset')
      await expectPoll(page, AT_START)
    },
  },
  {
    that: 'Rank counts the new votes.',
    async run(page) {
      await page.click('Vote for Soup')
      await page.click('Vote for Soup')
      await page.click('Rank')
      await expectPoll(page, ['Soup: 3', 'Noodles: 2', 'Tacos: 0'])
    },
  },
]
