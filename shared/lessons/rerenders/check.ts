import type { Expectation, Page } from '../checks'

async function rendersFromPicking(page: Page, seat: string): Promise<Record<string, number>> {
  const names = ['App', 'Booking', 'Screen', 'Seat']
  const before = names.map(page.renders)
  await page.click(seat)
  await page.see(new RegExp(`Picked: .*${seat}`))
  return Object.fromEntries(names.map((name, at) => [name, page.renders(name) - before[at]!]))
}

export const twins: Expectation[] = [
  {
    that: 'Each pick renders the owner and one seat, and in React the child without memo too.',
    async run(page) {
      const expected = { App: 0, Booking: 1, Screen: page.framework === 'vue' ? 0 : 1, Seat: 1 }
      for (const seat of ['A2', 'A3']) {
        const renders = await rendersFromPicking(page, seat)
        await page.expect('the renders', () => renders, expected)
      }
      await page.click('A2')
      await page.see('Picked: A3')
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'One pick renders all four seats.',
    async run(page) {
      const renders = await rendersFromPicking(page, 'A2')
      await page.expect('the renders of Seat', () => renders.Seat, 4)
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'Typing a note does not render TownList.',
    async run(page) {
      await page.click('Coast only')
      await page.ensure('a component named TownList', () => page.renders('TownList') > 0)
      const before = page.renders('TownList')
      await page.fill('Note', 'Hat')
      await page.see('Characters: 3')
      await page.expect('the extra renders of TownList', () => page.renders('TownList') - before, 0)
    },
  },
  {
    that: 'The list still follows Coast only, and a town can still be picked.',
    async run(page) {
      await page.see('York')
      await page.click('Coast only')
      await page.notSee('York')
      await page.click('Whitby')
      await page.see('Going to: Whitby')
    },
  },
]

export const exercise2: Expectation[] = [
  {
    that: 'Adding tea renders one Row, and the bill follows.',
    async run(page) {
      await page.click('Add Cake')
      await page.see('Items: 1')
      const before = page.renders('Row')
      await page.click('Add Tea')
      await page.see('Items: 2')
      await page.expect('the renders of Row', () => page.renders('Row') - before, 1)
    },
  },
  {
    that: 'Typing in Table renders no Row and no Bill.',
    async run(page) {
      await page.see('Items: 0')
      const renders = () => page.renders('Row') + page.renders('Bill')
      const before = renders()
      await page.fill('Table', '12')
      await page.expect('the Table field', () => page.field('Table').value, '12')
      await page.expect('the renders of Row and Bill', () => renders() - before, 0)
    },
  },
]
