import { configureStore, createSlice } from '@reduxjs/toolkit'
import type { PayloadAction } from '@reduxjs/toolkit'
import { generateUsers } from '../../../shared/lessons/selectors/users'

const peopleSlice = createSlice({
  name: 'people',
  initialState: { users: generateUsers(), query: '', chosenId: 0 },
  reducers: {
    queryChanged(state, action: PayloadAction<string>) {
      state.query = action.payload
    },
    userChosen(state, action: PayloadAction<number>) {
      state.chosenId = action.payload
    },
  },
})

export const { queryChanged, userChosen } = peopleSlice.actions

export const store = configureStore({
  reducer: { people: peopleSlice.reducer },
})

export type RootState = ReturnType<typeof store.getState>
