import { combineReducers, configureStore } from '@reduxjs/toolkit'
import { todosSlice } from './todos'

const reducer = combineReducers({ todos: todosSlice.reducer })
export const store = configureStore({ reducer })
