import { configureStore, createSlice } from '@reduxjs/toolkit'
import type { PayloadAction } from '@reduxjs/toolkit'
import { useSelector } from 'react-redux'

const tripSlice = createSlice({
  name: 'trip',
  initialState: {
    destination: 'Skye',
    items: ['boots', 'map', 'torch'].map((name) => ({
      name,
      isPacked: false,
    })),
  },
  reducers: {
    destinationChanged(state, action: PayloadAction<string>) {
      state.destination = action.payload
    },
    itemPacked(state, { payload: name }: PayloadAction<string>) {
      const item = state.items.find((item) => item.name === name)
      if (item) item.isPacked = true
    },
  },
})

export const { destinationChanged, itemPacked } = tripSlice.actions

export const store = configureStore({
  reducer: { trip: tripSlice.reducer },
})

export type RootState = ReturnType<typeof store.getState>
export const useAppSelector = useSelector.withTypes<RootState>()
export const selectItems = (state: RootState) => state.trip.items
