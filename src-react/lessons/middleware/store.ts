import { configureStore } from '@reduxjs/toolkit'
import { logger } from './logger'
import { loadSaved, persist } from './persist'
import { undoable } from './undo'
import { tuneSlice } from './tune'

const reducer = undoable(tuneSlice.reducer)

export type RootState = ReturnType<typeof reducer>

export function makeStore() {
  return configureStore({
    reducer,
    preloadedState: loadSaved(),
    middleware: (getDefaultMiddleware) =>
      getDefaultMiddleware().concat(logger, persist),
  })
}
