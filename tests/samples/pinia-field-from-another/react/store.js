import { combineReducers, configureStore } from '@reduxjs/toolkit'
import { topicsSlice } from './topics'

const reducer = combineReducers({ topics: topicsSlice.reducer })
export const store = configureStore({ reducer })
