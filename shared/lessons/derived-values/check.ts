import type { Expectation, Page } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'A new limit is searched and shown in one render.',
    async run(page) {
      await page.see('Primes below 100: 25')
      const atStart = page.logs().length
      await page.click('Double the limit')
      await page.see('Primes below 200: 46')
      await page.expect('the mount and the renders', () => page.renders('App'), 2)
      const searches = page.framework === 'vue' ? 1 : 2
      await page.expect('the new searches', () => page.logs().length - atStart, searches)
    },
  },
  {
    that: 'Other state changes the cheap value, and causes no search.',
    async run(page) {
      await page.see('1 in 4.0')
      const atStart = page.logs().length
      await page.click('As a percentage')
      await page.see('25.0%')
      await page.expect('the new searches', () => page.logs().length - atStart, 0)
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'A press renders twice, at first with the old count.',
    async run(page) {
      await page.see('Primes below 100: 25')
      const atStart = page.renders('App')
      const heading = page.screen.getByRole('heading')
      const shown: string[] = []
      const observer = new MutationObserver(() => shown.push(heading.textContent))
      observer.observe(heading, { subtree: true, characterData: true })
      await page.click('Double the limit')
      await page.expect('the headings', () => shown, [
        'Primes below 200: 25',
        'Primes below 200: 46',
      ])
      await page.expect('the renders', () => page.renders('App') - atStart, 2)
    },
  },
]

async function press(page: Page, name: string, result: string): Promise<void> {
  await page.click(name)
  await page.see(result)
  // Time for a render that an effect asked for.
  await page.wait(40)
}

export const exercise: Expectation[] = [
  {
    that: 'The pizzas and the clinks follow the guests and their hunger.',
    async run(page) {
      await page.see('Pizzas: 2')
      await press(page, 'Very hungry', 'Pizzas: 3')
      await press(page, 'Add a guest', 'Guests: 5')
      await page.see('Pizzas: 4')
      await page.see('Clinks of glasses: 10')
      await press(page, 'Very hungry', 'Pizzas: 2')
    },
  },
  {
    that: 'A press renders App only once.',
    async run(page) {
      await page.see('Clinks of glasses: 6')
      for (const [name, result] of [
        ['Very hungry', 'Pizzas: 3'],
        ['Add a guest', 'Clinks of glasses: 10'],
      ] as const) {
        const before = page.renders('App')
        await press(page, name, result)
        const extra = () => Math.max(0, page.renders('App') - before - 1)
        await page.expect(`the extra renders after “${name}”`, extra, 0)
      }
    },
  },
  {
    that: 'A change of hunger does not count the clinks again.',
    async run(page) {
      const calls = () => page.logs().filter((line) => line.startsWith('Counting clinks')).length
      await page.see('Clinks of glasses: 6')
      const atStart = calls()
      await press(page, 'Very hungry', 'Pizzas: 3')
      await page.expect('the extra calls of countClinks', () => calls() - atStart, 0)
    },
  },
]

export const exercise2: Expectation[] = [
  {
    that: 'The titles come three to a page, and the pages stop at the ends.',
    async run(page) {
      await page.click('Previous')
      await page.see('Page 1 of 3')
      for (let press = 0; press < 3; press++) await page.click('Next')
      await page.see('Page 3 of 3')
      await page.expect('the list', page.items, ['Tall Grass'])
    },
  },
  {
    that: 'A search filters in any case, and goes back to the first page in one render.',
    async run(page) {
      await page.click('Next')
      await page.see('Page 2 of 3')
      const before = page.renders('App')
      await page.fill('Search', 'W')
      await page.see('Page 1 of 2')
      await page.expect('the list', page.items, ['Winter Bees', 'Low Tide', 'Two Owls'])
      await page.expect('the renders of App', () => page.renders('App') - before, 1)
    },
  },
]
