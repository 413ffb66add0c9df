import {
  configureStore,
  createSlice,
  type PayloadAction,
} from '@reduxjs/toolkit'

export type Drink = 'tea' | 'coffee'

const initialState = { tea: 0, coffee: 0 }

const round = createSlice({
  name: 'round',
  initialState,
  reducers: {
    added(state, action: PayloadAction<Drink>) {
      state[action.payload]++
    },
    cleared: () => initialState,
  },
})

export const { added, cleared } = round.actions

export const store = configureStore({
  reducer: { round: round.reducer },
})

export type RootState = ReturnType<typeof store.getState>
