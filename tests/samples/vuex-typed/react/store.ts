import {
  combineReducers,
  configureStore,
  createSelector,
  createSlice,
  type PayloadAction,
} from '@reduxjs/toolkit'
import { useDispatch, useSelector, useStore } from 'react-redux'

export interface State {
  count: number
  notes: string[]
}

const initialState = { count: 0, notes: [] as State['notes'] }

export const appSlice = createSlice({
  name: 'app',
  initialState,
  reducers: {
    incremented(state, { payload: step }: PayloadAction<number>) {
      state.count += step
    },
    noteAdded(state, { payload: { text } }: PayloadAction<{ text: string }>) {
      state.notes.push(text)
    },
  },
})

export const { incremented, noteAdded } = appSlice.actions

export const selectCount = (state: RootState) => state.app.count
export const selectNotes = (state: RootState) => state.app.notes
export const selectDouble = (state: RootState) => selectCount(state) * 2

export const selectNoteAt = createSelector(
  [selectNotes],
  (notes) => (index: number) => notes[index],
)

export const incrementIfOdd =
  () => (dispatch: AppDispatch, getState: () => RootState) => {
    if (selectCount(getState()) % 2 === 1)
      dispatch(incremented(selectDouble(getState())))
  }

const reducer = combineReducers({ app: appSlice.reducer })
export const store = configureStore({ reducer })
export type AppDispatch = typeof store.dispatch
export type AppStore = typeof store

export const useAppSelector = useSelector.withTypes<RootState>()
export const useAppDispatch = useDispatch.withTypes<AppDispatch>()
export const useAppStore = useStore.withTypes<AppStore>()
