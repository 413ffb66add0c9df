import type { Expectation, Page } from '../checks'

/** Waits for a line, and reads the number in it. */
async function read(page: Page, line: RegExp): Promise<number> {
  await page.see(line)
  return Number(line.exec(page.text())?.[1])
}

async function visit(page: Page, tab: string, back: string): Promise<void> {
  await page.click(tab)
  await page.wait(5000)
  await page.click(back)
}

const TIME = /Time: (\d+)/
const LEFT = /Time left: (\d+)/
const DOWNLOADED = /Downloaded: ?(\d+)/i
const SLIDE = /Slide (\d+)/i

export const twins: Expectation[] = [
  {
    that: 'A hidden tab keeps its answer, and its clock pauses.',
    async run(page) {
      await page.fill('Answer', 'silent')
      await page.wait(2500)
      await visit(page, 'Rules', 'Puzzle')
      const seconds = await read(page, TIME)
      await page.expect('the time', () => seconds, 2)
      await page.expect('the answer', () => page.field('Answer').value, 'silent')
      await page.see('Time: 3')
    },
  },
  {
    that: 'React renders a hidden tab early and leaves it in the document. Vue does neither.',
    async run(page) {
      const isReact = page.framework === 'react'
      await page.wait(200)
      await page.expect('Rules being mounted', () => page.renders('Rules') > 0, isReact)
      const field = page.field('Answer')
      await page.click('Rules')
      await page.see('Use every letter')
      await page.notSee(TIME)
      await page.expect('the field being in the document', () => field.isConnected, isReact)
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The countdown stands still while its tab is hidden.',
    async run(page) {
      await page.wait(2500)
      await visit(page, 'Rules', 'Puzzle')
      const seconds = await read(page, LEFT)
      await page.expect('the time left', () => seconds, 58)
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'One tab is shown at a time.',
    async run(page) {
      await page.see(DOWNLOADED)
      await page.notSee(SLIDE)
      await page.click('Slides')
      await page.see(SLIDE)
      await page.notSee(DOWNLOADED)
    },
  },
  {
    that: 'The download goes on while it is hidden.',
    async run(page) {
      await page.wait(500)
      await visit(page, 'Slides', 'Download')
      const percent = await read(page, DOWNLOADED)
      await page.expect('the percentage after five seconds away', () => percent, 25)
    },
  },
  {
    that: 'The slides wait while they are hidden, and go on from the same one.',
    async run(page) {
      await page.click('Slides')
      await page.wait(2300)
      await visit(page, 'Download', 'Slides')
      const slide = await read(page, SLIDE)
      await page.expect('the slide after five seconds away', () => slide, 3)
      await page.see('Slide 4')
    },
  },
]
