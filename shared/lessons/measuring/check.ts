import type { Expectation, Page } from '../checks'

/** Whether it holds at every moment after the click at which the browser could paint a change. */
async function holdsThroughout(page: Page, name: string, isSo: () => boolean): Promise<boolean> {
  const samples: boolean[] = []
  const observer = new MutationObserver(() => samples.push(isSo()))
  const control = page.control(name)
  observer.observe(document.querySelector('#app')!, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['style', 'aria-pressed'],
  })
  page.fireEvent.click(control)
  await page.wait(50)
  observer.disconnect()
  return samples.length > 0 && samples.every(Boolean)
}

function isAbove(page: Page): boolean {
  const tip = page.screen.getByRole('tooltip').getBoundingClientRect()
  return Math.abs(tip.bottom - page.control('Tip').getBoundingClientRect().top) < 2
}

function isUnder(page: Page, name: string): boolean {
  const bar = document.querySelector('.bar')?.getBoundingClientRect()
  const { left, width } = page.control(name).getBoundingClientRect()
  return bar !== undefined && Math.abs(bar.left - left) < 2 && Math.abs(bar.width - width) < 2
}

export const twins: Expectation[] = [
  {
    that: 'The tooltip is never anywhere but above its button.',
    async run(page) {
      for (const name of ['Tip', 'Long text']) {
        const isSteady = await holdsThroughout(page, name, () => isAbove(page))
        await page.ensure(`no jump after ${name}`, () => isSteady)
      }
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The tooltip starts in the wrong place, and moves later.',
    async run(page) {
      const isSteady = await holdsThroughout(page, 'Tip', () => isAbove(page))
      await page.ensure('a jump', () => !isSteady && isAbove(page))
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'The bar starts under All, and follows the chosen button.',
    async run(page) {
      await page.ensure('the bar to be under All', () => isUnder(page, 'All'))
      await page.click('Sent last week')
      await page.ensure('the bar to follow', () => isUnder(page, 'Sent last week'))
    },
  },
  {
    that: 'It moves before the browser can paint.',
    async run(page) {
      if (!(await holdsThroughout(page, 'Unread', () => isUnder(page, 'Unread'))))
        throw new Error('For a moment Unread was chosen, and the bar was somewhere else.')
    },
  },
]
