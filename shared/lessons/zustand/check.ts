import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'Each component renders only for what it reads.',
    async run(page) {
      const renders = () => ['Controls', 'Totals'].map((name) => page.renders(name))
      await page.click('Gift')
      await page.expect('the renders', renders, [2, 1])
      await page.click('Add an apple')
      await page.see('Apples: 1, pears: 0')
      await page.expect('the renders', renders, [2, 2])
      await page.ensure('Gift to stay ticked', () => page.field('Gift').checked)
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The app loops at the start, and React stops it.',
    allow: /should be cached|Maximum update depth|An error occurred/,
    run: (page) =>
      page.ensure('an error', () => /Maximum update depth/.test(page.warnings().join())),
  },
]

export const exercise: Expectation[] = [
  {
    that: 'The summary follows the checkboxes.',
    async run(page) {
      await page.see('Still to pack: Tent, Stove, Map')
      await page.click('Stove')
      await page.see('Still to pack: Tent, Map')
      await page.ensure('Stove to be ticked', () => page.field('Stove').checked)
      await page.click('Stove')
      await page.see('Still to pack: Tent, Stove, Map')
    },
  },
  {
    that: 'Typing an owner renders neither Items nor Summary.',
    async run(page) {
      await page.fill('Owner', 'Bo')
      await page.see('Packed by Bo')
      await page.expect('the renders of Items', () => page.renders('Items'), 1)
      await page.expect('the renders of Summary', () => page.renders('Summary'), 1)
    },
  },
  {
    that: 'The store is made with Zustand.',
    async run(page) {
      if (page.framework === 'react' && !page.imports('zustand'))
        throw new Error('The code does not import zustand.')
    },
  },
]
