import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'Each switch brings a fresh card, face down.',
    async run(page) {
      await page.click('Reveal')
      await page.see('the owl')
      await page.click('Switch language')
      await page.see('der Igel')
      await page.notSee('the hedgehog')
      await page.click('Switch language')
      await page.see('le hibou')
      await page.notSee('the owl')
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The next card arrives with its answer showing.',
    async run(page) {
      await page.click('Reveal')
      await page.click('Switch language')
      await page.see('the hedgehog')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'Showing and hiding the prices keeps the seats.',
    async run(page) {
      await page.click('Add a seat')
      await page.click('Show prices')
      await page.see('Each seat costs £9')
      await page.see('Seats: 2')
      await page.click('Show prices')
      await page.notSee('Each seat costs £9')
      await page.see('Seats: 2')
    },
  },
  {
    that: 'Each switch of film starts again from one seat.',
    async run(page) {
      for (const film of ['Low Tide', 'Night Train']) {
        await page.click('Add a seat')
        await page.see('Seats: 2')
        await page.click('Switch film')
        await page.see(film)
        await page.see('Seats: 1')
      }
    },
  },
]
