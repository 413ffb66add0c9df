import { combineReducers, configureStore } from '@reduxjs/toolkit'
import { settingsSlice } from './settings'

const reducer = combineReducers({ settings: settingsSlice.reducer })
export const store = configureStore({ reducer })
