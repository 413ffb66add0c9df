import type { Expectation } from '../../lessons/checks'

export const exercise: Expectation[] = [
  {
    that: 'Undo takes changes back, one at a time, and is disabled when there are none.',
    async run(page) {
      await page.click('Delete Learn React')
      await page.click('Get the job')
      await page.see('0 left')
      await page.click('Undo')
      await page.see('1 left')
      await page.click('Undo')
      await page.see('Learn React')
      await page.ensure('Undo to be disabled', () => page.control('Undo').matches(':disabled'))
    },
  },
  {
    that: 'The shared reducer runs the list, through useReducer or later a store.',
    async run(page) {
      await page.ensure('tasksReducer to be imported', () =>
        page.imports('vue-react-tandem/tasks', 'tasksReducer'),
      )
      if (page.framework === 'vue') return
      await page.ensure(
        'useReducer to be used',
        () => page.imports('react', 'useReducer') || page.imports('react-redux', 'useSelector'),
      )
    },
  },
]
