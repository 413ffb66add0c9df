import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'Both log each action, and only Redux logs an undo.',
    async run(page) {
      await page.click('Do')
      await page.click('Mi')
      await page.see('Tune: Do Mi')
      await page.click('Undo')
      await page.notSee('Tune: Do Mi')
      await page.see('Tune: Do')
      const expected =
        page.framework === 'vue'
          ? ['add ["Do"]', 'add ["Do", "Mi"]']
          : ['tune/added ["Do"]', 'tune/added ["Do", "Mi"]', 'history/undone ["Do"]']
      const notes = (line: string) => line.replace(/\{ notes: (.*) \}/, '$1')
      await page.expect('the console', () => page.logs().map(notes), expected)
    },
  },
  {
    that: 'A new store starts from what was saved, with nothing to undo.',
    async run(page) {
      for (const name of ['Re', 'Fa', 'Sol', 'Undo', 'Reopen', 'Undo', 'Mi']) await page.click(name)
      await page.see('Tune: Re Fa Mi')
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The action is logged, and never reaches the reducer.',
    async run(page) {
      await page.click('Do')
      await page.expect('the console', page.logs, ['tune/added'])
      await page.wait(100)
      await page.see('Tune: empty')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'Each change of the balance adds a line with the old and the new amount.',
    async run(page) {
      await page.click('Pay in 10')
      await page.click('Take out 30')
      await page.see('Balance: 30')
      await page.expect('the list', page.items, ['50 to 60', '60 to 30'])
    },
  },
  {
    that: 'An action that changes nothing adds no line.',
    async run(page) {
      for (const name of ['Take out 30', 'Take out 30', 'Pay in 10']) await page.click(name)
      await page.see('Balance: 30')
      await page.expect('the list', page.items, ['50 to 20', '20 to 30'])
    },
  },
]
