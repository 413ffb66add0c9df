import type { Expectation, Page } from '../../lessons/checks'

type Reducer = (state: unknown, action: { type: string }) => unknown

/** Whether some test fails once the reducer takes this action for another. */
async function catches(page: Page, type: string, instead: object): Promise<boolean> {
  const results = await page.runTests({
    'vue-react-tandem/tasks': (real) => ({
      tasksReducer: ((state, action) =>
        (real.tasksReducer as Reducer)(
          state,
          action.type === type ? { ...action, ...instead } : action,
        )) satisfies Reducer,
    }),
  })
  return results.some(({ state }) => state === 'failed')
}

export const tests: Expectation[] = [
  {
    that: 'Your tests pass on the real reducer.',
    async run(page) {
      const failures = (await page.runTests()).flatMap(({ failure }) => failure ?? [])
      await page.expect('the failures', () => failures, [])
    },
  },
  {
    that: 'They fail on a reducer that completes every task when one is toggled.',
    async run(page) {
      const isCaught = await catches(page, 'tasks/toggled', {
        type: 'tasks/allToggled',
        payload: { completed: true },
      })
      if (!isCaught) throw new Error('No test noticed.')
    },
  },
  {
    that: 'They fail on a reducer that ignores Undo.',
    async run(page) {
      if (!(await catches(page, 'history/undone', { type: 'nothing' })))
        throw new Error('No test noticed.')
    },
  },
]
