import {
  createSelector,
  createSlice,
  type PayloadAction,
} from '@reduxjs/toolkit'
import type { AppDispatch, RootState } from './store'

interface Chore {
  id: number
  name: string
}

let nextId = 2

const initialState = { list: [] as Chore[] }

export const choresSlice = createSlice({
  name: 'chores',
  initialState,
  reducers: {
    choreAdded: {
      prepare: (name: string) => ({ payload: { name, id: nextId++ } }),
      reducer(
        state,
        { payload: { name, id } }: PayloadAction<{ name: string; id: number }>,
      ) {
        state.list.push({ id, name })
      },
    },
    removed(state, { payload: id }: PayloadAction<number>) {
      if (state.list.length > 1)
        state.list = state.list.filter((chore) => chore.id !== id)
    },
    listChanged(
      state,
      { payload: value }: PayloadAction<(typeof initialState)['list']>,
    ) {
      state.list = value
    },
  },
})

export const { choreAdded, removed, listChanged } = choresSlice.actions

export const selectList = (state: RootState) => state.chores.list
export const selectCount = (state: RootState) => selectList(state).length

export const selectSorted = createSelector([selectList], (list) =>
  [...list].sort((a, b) => a.name.localeCompare(b.name)),
)

export const fetchChores = () => async (dispatch: AppDispatch) => {
  dispatch(listChanged(await (await fetch('/chores')).json()))
}
