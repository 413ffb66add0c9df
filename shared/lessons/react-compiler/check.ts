import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'The compiled App skips its children, and the plain Volume does not.',
    async run(page) {
      const renders = () => ['Playlist', 'Speaker'].map((name) => page.renders(name))
      await page.click('Shuffle')
      await page.expect('the renders', renders, [1, 1])
      await page.click('Louder')
      await page.expect('the renders', renders, [1, page.framework === 'vue' ? 1 : 2])
      await page.click('Add song')
      await page.see('Song 1, Song 2')
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The status changes, and the playlist does not.',
    async run(page) {
      await page.click('Add song')
      await page.see('Added Song 2')
      await page.notSee('Song 1, Song 2')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'The points go up and down, and the best stays.',
    async run(page) {
      for (const name of ['Goal', 'Goal', 'Penalty']) await page.click(name)
      await page.see('Points: 1')
      await page.see('Best: 2')
    },
  },
  {
    that: 'Typing a note does not render Board.',
    async run(page) {
      await page.fill('Note', 'Rain')
      await page.expect('the renders of Board', () => page.renders('Board'), 1)
    },
  },
  {
    that: 'The caching is left to the compiler.',
    async run(page) {
      const used = ['memo', 'useMemo', 'useCallback'].find((name) => page.imports('react', name))
      if (used) throw new Error(`The code imports ${used}.`)
    },
  },
]
