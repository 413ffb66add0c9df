import { configureStore } from '@reduxjs/toolkit'
import { useDispatch, useSelector } from 'react-redux'
import { notesSlice } from './notes'

export const store = configureStore({
  reducer: { notes: notesSlice.reducer },
})

type RootState = ReturnType<typeof store.getState>
type AppDispatch = typeof store.dispatch

export const useAppSelector = useSelector.withTypes<RootState>()
// The plain useDispatch has a type that knows nothing of thunks.
export const useAppDispatch = useDispatch.withTypes<AppDispatch>()
