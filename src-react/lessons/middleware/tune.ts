import { createSlice, type PayloadAction } from '@reduxjs/toolkit'

export const tuneSlice = createSlice({
  name: 'tune',
  initialState: { notes: [] as string[] },
  reducers: {
    added(state, action: PayloadAction<string>) {
      state.notes.push(action.payload)
    },
  },
})

export const { added } = tuneSlice.actions
