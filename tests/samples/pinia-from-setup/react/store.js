import { combineReducers, configureStore } from '@reduxjs/toolkit'
import { purseSlice, startPurse } from './purse'

const reducer = combineReducers({ purse: purseSlice.reducer })
export const store = configureStore({ reducer })

startPurse(store)
