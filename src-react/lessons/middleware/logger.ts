import { isAction, type Middleware } from '@reduxjs/toolkit'
import type { RootState } from './store'

export const logger: Middleware<object, RootState> =
  (store) => (next) => (action) => {
    const result = next(action)
    if (isAction(action)) {
      console.log(action.type, store.getState().present)
    }
    return result
  }
