import { configureStore, createSelector } from '@reduxjs/toolkit'
import type { EnhancedStore, Middleware, ThunkAction, ThunkDispatch } from '@reduxjs/toolkit'
import { useDispatch, useSelector } from 'react-redux'
import * as shared from '../../shared/tasks'
import type { TaskAction, TasksState } from '../../shared/tasks'
import { downloadBackup, readBackups } from '../../shared/tasks/backup/files'
import { abortFetch, fetchSamples } from '../../shared/tasks/samples'

type AppDispatch = ThunkDispatch<TasksState, undefined, TaskAction>
type AppThunk<Result = void> = ThunkAction<Result, TasksState, undefined, TaskAction>
type AppStore = EnhancedStore<TasksState, TaskAction> & { dispatch: AppDispatch }

export function createTasksStore(preloadedState?: TasksState, extra: Middleware[] = []): AppStore {
  return configureStore({
    reducer: shared.tasksReducer,
    preloadedState,
    devTools: { name: 'Tandem tasks' },
    // These two development checks walk the whole state on each action, which is slow with 10,000
    // tasks. The reducer's own tests prove that it never mutates and keeps to plain JSON.
    middleware: (getDefaultMiddleware) =>
      getDefaultMiddleware({ immutableCheck: false, serializableCheck: false }).prepend(extra),
  })
}

export const useAppDispatch = useDispatch.withTypes<AppDispatch>()
export const useAppSelector = useSelector.withTypes<TasksState>()

// Like `computed`, except that the inputs are listed by hand.
export const selectTotals = createSelector([shared.selectTasks], shared.countTasks)
export const selectVisibleTasks = createSelector(
  [shared.selectTasks, shared.selectFilter, shared.selectSearch],
  shared.filterTasks,
)

export function loadSamples(): AppThunk<Promise<void>> {
  return async (dispatch, getState) => {
    abortFetch(getState().load)
    const requestId = shared.createId()
    dispatch(shared.loadStarted(requestId))
    dispatch(await fetchSamples(requestId, getState().network))
  }
}

export function cancelLoad(): AppThunk {
  return (dispatch, getState) => {
    abortFetch(getState().load)
    dispatch(shared.loadCancelled())
  }
}

export function importFiles(files: File[]): AppThunk<Promise<void>> {
  return async (dispatch) => {
    if (files.length > 0) dispatch(await readBackups(files))
  }
}

export function exportTasks(): AppThunk {
  return (_dispatch, getState) => downloadBackup(getState().tasks)
}
