import { createListenerMiddleware } from '@reduxjs/toolkit'
import { report } from '../parts/api'
import { added } from '../parts/store'

export const listener = createListenerMiddleware()

listener.startListening({
  actionCreator: added,
  effect: (action) => report(action.payload),
})
