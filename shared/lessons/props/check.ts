import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'A missing prop gets its default, and a prop with no value is true.',
    async run(page) {
      await page.see('Flour: 100 g')
      await page.see('Milk: 200 ml')
      await page.see('Vanilla: 1 tsp optional')
      await page.notSee(/(g|ml) ?optional/)
    },
  },
  {
    that: 'Vue renders the two changed ingredients, and React all three.',
    async run(page) {
      await page.click('Add a guest')
      await page.see('Flour: 150 g')
      const renders = page.framework === 'vue' ? 2 : 3
      await page.expect('the mounts and renders', () => page.renders('Ingredient'), 3 + renders)
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The mutation shows only at the next unrelated render.',
    async run(page) {
      await page.click('Add a guest')
      await page.wait(100)
      await page.see('Pancakes for 2')
      await page.click('Vanilla')
      await page.see('Pancakes for 3')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'Each line is a Price, with the defaults for whatever it is not given.',
    async run(page) {
      await page.see('Tea: £2.50')
      await page.see('Matcha: ¥400')
      await page.ensure(
        'a component named Price to be used three times',
        () => page.renders('Price') >= 3,
      )
    },
  },
  {
    that: 'Only the cake is to share.',
    async run(page) {
      await page.see('Cake: £3.00 to share')
      await page.expect('the lines to share', () => page.text().match(/to share/gi)?.length, 1)
    },
  },
  {
    that: 'The prices follow the quantity.',
    async run(page) {
      await page.click('Add one')
      await page.see('Tea: £5.00')
      await page.see('Matcha: ¥800')
      await page.see('Cake: £6.00')
    },
  },
]
