import { combineReducers, configureStore } from '@reduxjs/toolkit'
import { pinsSlice, startPins } from './pins'

const reducer = combineReducers({ pins: pinsSlice.reducer })
export const store = configureStore({ reducer })

startPins(store)
