import type { Expectation } from '../../lessons/checks'

export const exercise: Expectation[] = [
  {
    that: 'The state is in the store, and no longer in App.',
    async run(page) {
      if (page.framework === 'vue') return page.ensure('a Pinia store', () => page.imports('pinia'))
      await page.ensure('useSelector to be used', () => page.imports('react-redux', 'useSelector'))
      await page.ensure('useReducer to be gone', () => !page.imports('react', 'useReducer'))
    },
  },
]
