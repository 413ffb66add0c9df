import { combineReducers, configureStore } from '@reduxjs/toolkit'
import { sessionSlice, startSession } from './session'

const reducer = combineReducers({ session: sessionSlice.reducer })
export const store = configureStore({ reducer })

startSession(store)
