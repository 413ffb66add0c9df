import type { Expectation, Page } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'A new tempo cleans up the old timer, and then starts another.',
    async run(page) {
      await page.click('Play')
      await page.select('Tempo', '120')
      await page.expect('the console', page.logs, ['start 60', 'stop 60', 'start 120'])
    },
  },
  {
    that: 'A new sound is heard with no restart.',
    async run(page) {
      await page.click('Play')
      await page.see('Beats: tick')
      await page.select('Sound', 'boom')
      await page.see('Beats: tick boom')
      await page.expect('the console', page.logs, ['start 60'])
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The old sound goes on until the tempo changes.',
    async run(page) {
      await page.click('Play')
      await page.select('Sound', 'boom')
      await page.see('Beats: tick')
      await page.select('Tempo', '120')
      await page.see('Beats: tick boom')
    },
  },
]

/** Compares the list as it is now, without waiting for it to change. */
function expectSaves(page: Page, expected: string[]): Promise<void> {
  const saves = page.items()
  return page.expect('the list of saves', () => saves, expected)
}

export const exercise: Expectation[] = [
  {
    that: 'Typing saves once, a second after the last key.',
    async run(page) {
      await page.fill('Draft', 'Hi')
      await page.wait(700)
      await page.press('!')
      await page.wait(700)
      await expectSaves(page, [])
      await page.wait(600)
      await expectSaves(page, ['Hi! in Inbox'])
    },
  },
  {
    that: 'A folder chosen during the wait is used, and the save is still on time.',
    async run(page) {
      await page.fill('Draft', 'Hi')
      await page.wait(700)
      await page.select('Folder', 'Archive')
      await page.wait(600)
      await expectSaves(page, ['Hi in Archive'])
    },
  },
  {
    that: 'Changing the folder afterwards saves nothing.',
    async run(page) {
      await page.fill('Draft', 'Hi')
      await page.see('Hi in Inbox')
      await page.select('Folder', 'Archive')
      await page.wait(1300)
      await expectSaves(page, ['Hi in Inbox'])
    },
  },
]
