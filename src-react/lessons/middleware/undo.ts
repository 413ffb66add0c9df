import { createAction, type Reducer } from '@reduxjs/toolkit'

interface History<S> {
  past: S[]
  present: S
}

export const undone = createAction('history/undone')

export function undoable<S>(reducer: Reducer<S>): Reducer<History<S>> {
  return (state, action) => {
    if (!state) return { past: [], present: reducer(undefined, action) }
    const { past, present } = state

    if (undone.match(action)) {
      const previous = past.at(-1)
      if (previous === undefined) return state
      return { past: past.slice(0, -1), present: previous }
    }

    const next = reducer(present, action)
    if (next === present) return state
    return { past: [...past, present], present: next }
  }
}
