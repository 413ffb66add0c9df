import type { Expectation } from '../checks'

const PARCEL = 'Dismiss Your parcel is here'
const LUNCH = 'Dismiss Lunch at one?'

export const twins: Expectation[] = [
  {
    that: 'Both lists read and change one store.',
    async run(page) {
      await page.click('Dismiss')
      await page.expect('the lists', page.items, [LUNCH, LUNCH])
      await page.click('Dismiss', 1)
      await page.expect('the lists', page.items, [])
    },
  },
  {
    that: 'When the parent renders, only the list that uses React’s hooks renders with it.',
    async run(page) {
      await page.click('Mute')
      await page.expect(
        'the mounts and renders',
        () => ['App', 'MappedInbox', 'DirectInbox'].map(page.renders),
        [2, 1, page.framework === 'vue' ? 1 : 2],
      )
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The mapped list dismisses nothing, with no warning, while the other still works.',
    async run(page) {
      await page.click('Dismiss')
      await page.wait(100)
      await page.expect('the lists', page.items, [PARCEL, LUNCH, PARCEL, LUNCH])
      await page.click('Dismiss', 2)
      await page.expect('the lists', page.items, [LUNCH, LUNCH])
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'Each row adds its own drink to the store, and shows its own count.',
    async run(page) {
      for (const drink of ['tea', 'coffee', 'tea']) await page.click(`Add ${drink}`)
      await page.see('Cups: 3')
      await page.see('2 × tea')
      await page.see('1 × coffee')
    },
  },
  {
    that: 'The rows follow the store when “Clear” empties it.',
    async run(page) {
      await page.click('Add coffee')
      await page.see('1 × coffee')
      await page.click('Clear')
      await page.see('0 × coffee')
    },
  },
  {
    that: 'The rows reach the store through connect.',
    async run(page) {
      if (page.framework === 'vue') return
      const isUsed = (name: string) => page.imports('react-redux', name)
      await page.ensure('the code to use connect', () => ['connect', 'legacy_connect'].some(isUsed))
    },
  },
]

export const exercise2: Expectation[] = [
  {
    that: 'Each dial turns its own room, and the warmest follows, with no connect.',
    async run(page) {
      for (const name of ['Warm kitchen', 'Warm kitchen', 'Cool study']) await page.click(name)
      await page.see('kitchen: 21°')
      await page.see('study: 20°')
      await page.see('Warmest: kitchen')
      await page.ensure('no import of connect', () => !page.imports('react-redux', 'connect'))
    },
  },
  {
    that: 'Warming the kitchen renders one Dial.',
    async run(page) {
      await page.see('kitchen: 19°')
      const before = page.renders('Dial')
      await page.click('Warm kitchen')
      await page.see('kitchen: 20°')
      await page.expect('the renders of Dial', () => page.renders('Dial') - before, 1)
    },
  },
]
