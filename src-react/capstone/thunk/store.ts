import { configureStore } from '@reduxjs/toolkit'
import { useDispatch, useSelector } from 'react-redux'
import {
  createId,
  initialState,
  loadFailed,
  loadStarted,
  loadSucceeded,
  tasksReducer,
  type TasksState,
} from 'vue-react-tandem/tasks'
import { starters } from '../../../shared/capstone/markup/starters'
import { fetchTasks } from '../../../shared/capstone/thunk/api'

const preloadedState: TasksState = { ...initialState, tasks: starters }

export const store = configureStore({
  reducer: tasksReducer,
  preloadedState,
})

type AppDispatch = typeof store.dispatch

export const useAppSelector = useSelector.withTypes<TasksState>()
export const useAppDispatch = useDispatch.withTypes<AppDispatch>()

export const loadTasks = () => async (dispatch: AppDispatch) => {
  const requestId = createId()
  dispatch(loadStarted(requestId))
  try {
    dispatch(loadSucceeded(requestId, await fetchTasks()))
  } catch {
    dispatch(loadFailed(requestId, 'Could not load'))
  }
}
