import { configureStore, createSlice } from '@reduxjs/toolkit'

const seats = createSlice({
  name: 'seats',
  initialState: { left: 0 },
  reducers: {
    booked(state) {
      state.left--
    },
  },
})

export const { booked } = seats.actions

export interface RootState {
  seats: { left: number }
}

export function makeStore(preloadedState?: RootState) {
  return configureStore({
    reducer: { seats: seats.reducer },
    preloadedState,
  })
}
