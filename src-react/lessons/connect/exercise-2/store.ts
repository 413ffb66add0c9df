import {
  configureStore,
  createSlice,
  type PayloadAction,
} from '@reduxjs/toolkit'

const slice = createSlice({
  name: 'thermostat',
  initialState: { kitchen: 19, study: 21 },
  reducers: {
    turned(
      state,
      { payload }: PayloadAction<{ room: Room; by: number }>,
    ) {
      state[payload.room] += payload.by
    },
  },
})

export type Room = 'kitchen' | 'study'
export const { turned } = slice.actions
export const store = configureStore({
  reducer: { rooms: slice.reducer },
})
export type RootState = ReturnType<typeof store.getState>
