import { combineReducers, configureStore } from '@reduxjs/toolkit'
import { useDispatch, useSelector, useStore } from 'react-redux'
import { choresSlice } from './chores'

const reducer = combineReducers({ chores: choresSlice.reducer })
export const store = configureStore({ reducer })

export type RootState = ReturnType<typeof reducer>
export type AppDispatch = typeof store.dispatch
export type AppStore = typeof store

export const useAppSelector = useSelector.withTypes<RootState>()
export const useAppDispatch = useDispatch.withTypes<AppDispatch>()
export const useAppStore = useStore.withTypes<AppStore>()
