import { configureStore, createSlice } from '@reduxjs/toolkit'
import type { PayloadAction } from '@reduxjs/toolkit'
import { useDispatch, useSelector } from 'react-redux'
import {
  noVotes,
  type Dish,
} from '../../../shared/lessons/pinia-and-redux/dishes'

const pollSlice = createSlice({
  name: 'poll',
  initialState: { votes: noVotes() },
  reducers: {
    voted(state, action: PayloadAction<Dish>) {
      state.votes[action.payload]++
    },
    reset(state) {
      state.votes = noVotes()
    },
  },
})

export const { voted, reset } = pollSlice.actions

export const store = configureStore({
  reducer: { poll: pollSlice.reducer },
})

type RootState = ReturnType<typeof store.getState>
type AppDispatch = typeof store.dispatch

export const useAppSelector = useSelector.withTypes<RootState>()
export const useAppDispatch = useDispatch.withTypes<AppDispatch>()
