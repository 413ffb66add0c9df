import { configureStore } from '@reduxjs/toolkit'
import { purseSlice, startPurse } from './purse'

export const store = configureStore({ reducer: { purse: purseSlice.reducer } })

startPurse(store)
