import type { Expectation, Page } from '../checks'

async function tap(page: Page, times: number): Promise<void> {
  for (let count = 1; count <= times; count++) {
    if (count > 1) await page.wait(500)
    await page.click('Tap')
    await page.see(`Taps: ${count}`)
  }
}

export const twins: Expectation[] = [
  {
    that: 'The time of the last tap outlasts a render.',
    async run(page) {
      await tap(page, 2)
      // The clicks themselves take a few milliseconds.
      await page.see(/1[0-2]\d beats a minute/)
    },
  },
  {
    that: 'Setup runs once, and the React body twice for each render.',
    async run(page) {
      await tap(page, 2)
      const logs = page.framework === 'vue' ? ['Setup runs'] : Array(6).fill('The body runs')
      await page.expect('the console', page.logs, logs)
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'Taps are counted, but no tempo appears.',
    async run(page) {
      await tap(page, 3)
      await page.see('No tempo yet')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'A message is sent after three seconds.',
    async run(page) {
      await page.click('Send invoice')
      await page.wait(2500)
      await page.see('invoice: sending')
      await page.see('invoice: sent')
    },
  },
  {
    that: 'A message that was undone stays a draft.',
    async run(page) {
      await page.click('Send invoice')
      await page.see('invoice: sending')
      await page.click('Undo invoice')
      await page.wait(3200)
      await page.see('invoice: draft')
    },
  },
  {
    that: 'Undoing one message does not stop the other.',
    async run(page) {
      await page.click('Send invoice')
      await page.click('Send reminder')
      await page.click('Undo invoice')
      await page.wait(3200)
      await page.see('reminder: sent')
      await page.see('invoice: draft')
    },
  },
]

export const exercise2: Expectation[] = [
  {
    that: 'Each toast goes after its own two seconds, and the numbers keep counting.',
    async run(page) {
      await page.click('Save')
      await page.wait(1200)
      await page.click('Save')
      await page.notSee('Saved 1')
      await page.see('Saved 2')
      await page.notSee('Saved 2')
      await page.click('Save')
      await page.see('Saved 3')
    },
  },
  {
    that: 'Keep stops its own toast’s timer, and no other.',
    async run(page) {
      await page.click('Save')
      await page.click('Save')
      await page.click('Keep 1')
      await page.wait(2500)
      await page.see('Saved 1')
      await page.notSee('Saved 2')
    },
  },
]
