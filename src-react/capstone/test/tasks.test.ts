import { expect, it } from 'vitest'
import {
  initialState,
  taskAdded,
  tasksReducer,
  taskRemoved,
  taskToggled,
  undone,
} from 'vue-react-tandem/tasks'
import { starters } from '../../../shared/capstone/markup/starters'

const start = { ...initialState, tasks: starters }

it('adds a task', () => {
  const { tasks } = tasksReducer(start, taskAdded('Milk'))
  expect(tasks.at(-1)?.title).toBe('Milk')
})

it('toggles one task', () => {
  const { tasks } = tasksReducer(start, taskToggled('b'))
  expect(tasks.map((task) => task.completed)).toEqual([
    true,
    true,
    false,
  ])
})

it('undoes a removal', () => {
  const removed = tasksReducer(start, taskRemoved('b'))
  expect(removed.tasks).toHaveLength(2)
  expect(tasksReducer(removed, undone()).tasks).toEqual(starters)
})
