import { configureStore } from '@reduxjs/toolkit'
import { useDispatch, useSelector } from 'react-redux'
import {
  initialState,
  tasksReducer,
  type TasksState,
} from 'vue-react-tandem/tasks'
import { starters } from '../../../shared/capstone/markup/starters'

const preloadedState: TasksState = { ...initialState, tasks: starters }

export const store = configureStore({
  reducer: tasksReducer,
  preloadedState,
})

type AppDispatch = typeof store.dispatch

export const useAppSelector = useSelector.withTypes<TasksState>()
export const useAppDispatch = useDispatch.withTypes<AppDispatch>()
