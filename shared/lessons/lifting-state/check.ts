import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'Typing renders only the form.',
    async run(page) {
      await page.fill('New task', 'Mop')
      const renders = () => ['App', 'AddForm', 'TaskList'].map((name) => page.renders(name))
      await page.expect('the mounts and renders', renders, [1, 4, 1])
    },
  },
  {
    that: 'The form adds to the list, and the list changes the totals.',
    async run(page) {
      await page.fill('New task', 'Mop')
      await page.click('Add')
      await page.expect('the list', page.items, ['Buy bread', 'Feed the cat', 'Mop'])
      await page.see('1 of 3 done')
      await page.click('Mop')
      await page.see('2 of 3 done')
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The total goes up, and the list stays as it was.',
    async run(page) {
      await page.fill('New task', 'Mop')
      await page.click('Add')
      await page.see('3 tasks')
      await page.expect('the list', page.items, ['Buy bread', 'Feed the cat'])
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'The heading names the sound that is playing, until it is paused.',
    async run(page) {
      await page.see('Playing: nothing')
      await page.click('Play Rain')
      await page.see('Playing: Rain')
      await page.click('Pause Rain')
      await page.see('Playing: nothing')
      await page.ensure(
        'a component named Sound to be used three times',
        () => page.renders('Sound') >= 3,
      )
    },
  },
  {
    that: 'Playing one sound stops the other.',
    async run(page) {
      await page.click('Play Waves')
      await page.click('Play Wind')
      await page.see('Playing: Wind')
      await page.click('Play Waves')
      await page.see('Playing: Waves')
      await page.see('Play Wind')
    },
  },
]
