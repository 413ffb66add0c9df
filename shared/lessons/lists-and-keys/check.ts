import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'An amount stays with its item through a move and a removal.',
    async run(page) {
      await page.fill('Bread', '2')
      await page.click('Last to top')
      await page.click('Remove Apples')
      await page.expect('the list', page.items, ['Dates Remove', 'Bread Remove', 'Cheese Remove'])
      await page.expect('the amount of bread', () => page.field('Bread').value, '2')
    },
  },
  {
    that: 'To bring the last row to the top, Vue moves one row and React three.',
    async run(page) {
      await page.see('Dates')
      let moves = 0
      const observer = new MutationObserver((records) => {
        for (const record of records) moves += record.addedNodes.length
      })
      observer.observe(page.screen.getByRole('list'), { childList: true })
      await page.click('Last to top')
      await page.expect('the rows moved', () => moves, page.framework === 'vue' ? 1 : 3)
      observer.disconnect()
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The amount of a removed item ends up beside the next one.',
    async run(page) {
      await page.fill('Apples', '6')
      await page.click('Remove Apples')
      await page.expect('the amount of bread', () => page.field('Bread').value, '6')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'Only the available songs are listed, numbered from 1.',
    async run(page) {
      for (const label of ['1. Morning Tide', '2. Paper Kites', '3. Night Bus'])
        await page.see(label)
      await page.notSee('Lost Tape')
    },
  },
  {
    that: 'Reverse turns the list round, and the numbers start from 1 again.',
    async run(page) {
      await page.click('Reverse')
      for (const label of ['1. Night Bus', '2. Paper Kites', '3. Morning Tide'])
        await page.see(label)
    },
  },
  {
    that: 'A tick stays with its song.',
    async run(page) {
      await page.click(/Morning Tide/)
      await page.click('Reverse')
      await page.see('1. Night Bus')
      await page.ensure('Morning Tide to keep its tick', () => page.field(/Morning Tide/).checked)
      await page.ensure('Night Bus to have no tick', () => !page.field(/Night Bus/).checked)
    },
  },
]
