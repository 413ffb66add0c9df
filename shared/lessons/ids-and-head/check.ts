import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'Each label finds its own field, and the head follows both.',
    async run(page) {
      await page.fill('Title', 'Jam')
      await page.fill('Summary', 'Sweet')
      await page.wait(50)
      await page.click('Log the head')
      await page.expect('the console', page.logs, ['Edit Jam', 'Sweet'])
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'One letter replaces the field.',
    async run(page) {
      const field = page.field('Title')
      await page.perform(field, { type: 'click' })
      await page.press('s')
      await page.ensure('a new field', () => page.field('Title') !== field)
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'Each question keeps its own answer, and has its own hint.',
    async run(page) {
      await page.click('Yes', 0)
      await page.click('No', 1)
      const ticks = () => [page.field('Yes', 0).checked, page.field('No', 1).checked]
      await page.expect('the two ticks', ticks, [true, true])
      for (const description of ['We have six stands', 'It is served at noon']) {
        const groups = () => page.screen.queryAllByRole('group', { description }).length
        await page.expect(`the groups described by “${description}”`, groups, 1)
      }
    },
  },
  {
    that: 'The title counts the answers.',
    async run(page) {
      await page.expect('the title', () => document.title, 'Answered 0 of 2')
      await page.click('No', 1)
      await page.expect('the title', () => document.title, 'Answered 1 of 2')
    },
  },
  {
    that: 'The ids come from useId, and no effect is used.',
    async run(page) {
      if (!page.imports(page.framework, 'useId')) throw new Error('The code does not import useId.')
      if (page.imports('react', 'useEffect')) throw new Error('The code imports useEffect.')
    },
  },
]
