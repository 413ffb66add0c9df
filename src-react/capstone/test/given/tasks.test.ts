import { expect, it } from 'vitest'
import {
  initialState,
  taskAdded,
  tasksReducer,
} from 'vue-react-tandem/tasks'
import { starters } from '../../../../shared/capstone/markup/starters'

const start = { ...initialState, tasks: starters }

it('adds a task', () => {
  const { tasks } = tasksReducer(start, taskAdded('Milk'))
  expect(tasks.at(-1)?.title).toBe('Milk')
})

it.todo('toggles one task')

it.todo('undoes a removal')
