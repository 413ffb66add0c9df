import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'Each counter has its own state, and a change renders only that counter.',
    async run(page) {
      await page.click('Add 1')
      await page.see('Robins: 4')
      await page.click('In tens', 1)
      await page.click('Add 10')
      await page.see('Starlings: 50')
      await page.see('Robins: 4')
      await page.expect('two mounts and three renders', () => page.renders('Counter'), 5)
      await page.expect('the mount of App', () => page.renders('App'), 1)
    },
  },
  {
    that: 'The counts are loaded at the start only, and twice under StrictMode.',
    async run(page) {
      const loads = page.framework === 'vue' ? 2 : 4
      await page.expect('the loads at the start', () => page.logs().length, loads)
      await page.click('Add 1')
      await page.see('Robins: 4')
      await page.expect('the loads after a render', () => page.logs().length, loads)
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The count is right, but a render loads it again.',
    async run(page) {
      await page.see('Robins: 3')
      const atStart = page.logs().length
      await page.click('Add 1')
      await page.see('Robins: 4')
      await page.expect('the new logs', () => page.logs().slice(atStart), [
        'Loading Robins',
        'Loading Robins',
      ])
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'Rotate moves the first letter to the end, in its own puzzle only.',
    async run(page) {
      await page.see('Letters: aelmp')
      await page.click('Rotate')
      await page.see('Letters: elmpa')
      await page.click('Rotate')
      await page.see('Letters: lmpae')
      await page.see('Letters: bchir')
    },
  },
  {
    that: 'Give up shows the answer to its own puzzle only.',
    async run(page) {
      await page.see('Letters: bchir')
      await page.notSee('Answer: birch')
      await page.click('Give up', 1)
      await page.see('Answer: birch')
      await page.notSee('Answer: maple')
    },
  },
  {
    that: 'Pressing a button does not scramble again.',
    async run(page) {
      const calls = () => page.logs().filter((line) => line.startsWith('Scrambling')).length
      await page.see('Letters: aelmp')
      const atStart = calls()
      await page.click('Rotate')
      await page.see('Letters: elmpa')
      await page.click('Give up')
      await page.see('Answer: maple')
      await page.expect('the extra calls of scramble', () => calls() - atStart, 0)
    },
  },
]
