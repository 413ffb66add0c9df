import { combineReducers, configureStore } from '@reduxjs/toolkit'
import { sessionSlice } from './session'

const reducer = combineReducers({ session: sessionSlice.reducer })
export const store = configureStore({ reducer })
