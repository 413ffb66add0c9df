import type { Expectation, Page } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'Each piece of state keeps its own value.',
    async run(page) {
      await page.click('Add a shot')
      await page.click('Milk or black')
      await page.see('Milk: oat Shots: 2')
      await page.click('Oat or dairy')
      await page.see('Milk: dairy Shots: 2')
    },
  },
  {
    that: 'A ref runs only the effect that read it, and a setter runs the whole component.',
    async run(page) {
      const atStart = page.logs().length
      await page.click('Add a shot')
      const log = page.framework === 'vue' ? 'Drawing the shots' : 'Rendered with [false,"oat",2]'
      await page.expect('the new logs', () => page.logs().slice(atStart), [log])
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The milk gets the number of shots, and the shots start again.',
    async run(page) {
      await page.click('Add a shot')
      await page.see('Shots: 2')
      await page.click('Milk or black')
      await page.see('Milk: 2 Shots: 1')
    },
  },
]

function expectRuns(page: Page, what: string, times: number): Promise<void> {
  const runs = () => page.logs().filter((line) => line === `Working out the ${what}`).length
  return page.expect(`the number of times the ${what} was worked out`, runs, times)
}

export const exercise: Expectation[] = [
  {
    that: '“Longer” works out the area again, but not the fringe.',
    async run(page) {
      await page.see('Area: 6')
      await page.click('Longer')
      await page.see('Area: 8')
      await page.see('Fringe: 4')
      await expectRuns(page, 'area', 2)
      await expectRuns(page, 'fringe', 1)
    },
  },
  {
    that: '“Wider” works out both, and the new fringe is remembered in its turn.',
    async run(page) {
      await page.click('Wider')
      await page.see('Area: 9')
      await page.click('Longer')
      await page.see('Area: 12')
      await page.see('Fringe: 6')
      await expectRuns(page, 'fringe', 2)
    },
  },
]
