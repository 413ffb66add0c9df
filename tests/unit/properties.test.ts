import fc from 'fast-check'
import { expect, it } from 'vitest'
import { redone, tasksReducer, undone } from '../../shared/tasks'
import { applyChange, diffLists, invertChange } from '../../shared/tasks/change'
import { anyAction, anyEdit, anyList, deepFreeze, run, stateWith } from './support/tasks'

const anyState = fc
  .tuple(anyList, fc.array(anyAction, { maxLength: 15 }))
  .map(([list, actions]) => run(stateWith(list), ...actions))

it('never mutates, and keeps state and actions as plain JSON with unique ids', () => {
  fc.assert(
    fc.property(anyState, anyAction, (state, action) => {
      const next = tasksReducer(deepFreeze(state), deepFreeze(action))
      expect(JSON.parse(JSON.stringify(next))).toStrictEqual(next)
      expect(tasksReducer(state, JSON.parse(JSON.stringify(action)))).toEqual(next)
      expect(new Set(next.tasks.map(({ id }) => id)).size).toBe(next.tasks.length)
    }),
  )
})

it('returns a new state only when something changed, and reuses each untouched task', () => {
  fc.assert(
    fc.property(anyState, anyAction, (state, action) => {
      const next = tasksReducer(state, action)
      if (next !== state) expect(next).not.toEqual(state)
      for (const task of next.tasks) {
        const old = state.tasks.find(({ id }) => id === task.id)
        if (old?.title === task.title && old.completed === task.completed) expect(task).toBe(old)
      }
    }),
  )
})

it('undoes any edits to the list they started from, and redoes them', () => {
  fc.assert(
    fc.property(anyList, fc.array(anyEdit, { maxLength: 20 }), (list, edits) => {
      const edited = run(stateWith(list), ...edits)
      const back = run(edited, ...edited.past.map(undone))
      expect(back.tasks).toEqual(list)
      expect(run(back, ...edited.past.map(redone)).tasks).toEqual(edited.tasks)
    }),
  )
})

it('turns any list into any other by their difference, which is safe to apply twice', () => {
  fc.assert(
    fc.property(anyList, anyList, (before, after) => {
      const change = diffLists(before, after)
      expect(applyChange(before, change)).toEqual(after)
      expect(applyChange(after, change)).toEqual(after)
      expect(applyChange(after, invertChange(change))).toEqual(before)
    }),
  )
})
