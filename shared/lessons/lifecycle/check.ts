import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'The clock keeps time.',
    async run(page) {
      await page.click('Call')
      await page.wait(1100)
      await page.see('On the line: 1 s')
    },
  },
  {
    that: 'Vue connects once, and React adds a trial run. Both disconnect on unmount.',
    async run(page) {
      const start = page.framework === 'vue' ? ['connect'] : ['connect', 'disconnect', 'connect']
      await page.click('Call')
      await page.see('On the line: 1 s')
      await page.expect('the console', page.logs, start)
      await page.click('Hang up')
      await page.expect('the console', page.logs, [...start, 'disconnect'])
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'After one second, the clock says two.',
    async run(page) {
      await page.click('Call')
      await page.wait(1500)
      const shown = page.text()
      await page.expect('the seconds', () => /(\d+) s/.exec(shown)?.[1], '2')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'While Listen is ticked, each key is shown and logged once, though StrictMode runs effects twice.',
    async run(page) {
      await page.click('Listen')
      await page.press('xz')
      await page.see('Heard: xz')
      await page.expect('the logged keys', () => page.logs().filter(isKey), ['x', 'z'])
    },
  },
  {
    that: 'No key is logged after Listen is cleared.',
    async run(page) {
      await page.click('Listen')
      await page.press('x')
      await page.see('Heard: x')
      await page.click('Listen')
      await page.press('z')
      await page.expect('the logged keys', () => page.logs().filter(isKey), ['x'])
    },
  },
]

function isKey(line: string): boolean {
  return line.length === 1
}
